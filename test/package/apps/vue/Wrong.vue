<template>
  <!-- @vue-expect-error Not one of its keywords. -->
  <scene-view sky="clouds" />
  <!-- @vue-expect-error Not in this event. -->
  <scene-view @time-change="$event.detail.camera" />
</template>
