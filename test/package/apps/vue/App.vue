<script setup lang="ts">
import { ref } from 'vue';
import { firstRoutes, route } from './routes';

const routes = ref(firstRoutes());
const shown = ref(true);
const picked = ref('');
</script>

<template>
  <scene-view
    v-if="shown"
    class="globe"
    center="0 0"
    :distance="15e6"
    time="2026-01-15T00:00Z"
    paused
    basemap="none"
    sky="none"
    globe-color="#000"
    @scene-pick="picked = String($event.detail.graphic?.id)"
  >
    <satellite-layer src="satellites.tle" color="#f00" :size="10" />
    <graphics-overlay :data="routes" color="#0f0" :width="6" />
    <graphic-point v-for="{ id, points } in routes" :key="id" :position="[points[0][0], 40]" color="#00f" :size="12" />
  </scene-view>
  <button id="change" @click="routes = [...routes.slice(1), route('east', 30)]">Change</button>
  <button id="toggle" @click="shown = !shown">Toggle</button>
  <output>{{ picked }}</output>
</template>
