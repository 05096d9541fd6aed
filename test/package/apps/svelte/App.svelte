<script lang="ts">
  import { firstRoutes, route } from './routes';

  let routes = $state(firstRoutes());
  let shown = $state(true);
  let picked = $state('');
</script>

{#if shown}
  <scene-view
    class="globe"
    center="0 0"
    distance={15e6}
    time="2026-01-15T00:00Z"
    paused
    basemap="none"
    sky="none"
    globe-color="#000"
    onscene-pick={(event) => (picked = String(event.detail.graphic?.id))}
  >
    <satellite-layer src="satellites.tle" color="#f00" size={10}></satellite-layer>
    <graphics-overlay data={routes} color="#0f0" width={6}></graphics-overlay>
    {#each routes as { id, points } (id)}
      <graphic-point position={[points[0][0], 40]} color="#00f" size={12}></graphic-point>
    {/each}
  </scene-view>
{/if}
<button id="change" onclick={() => (routes = [...routes.slice(1), route('east', 30)])}>Change</button>
<button id="toggle" onclick={() => (shown = !shown)}>Toggle</button>
<output>{picked}</output>
