<script lang="ts"></script>

<scene-view sky="clouds"></scene-view>
<scene-view ontime-change={(event) => event.detail.camera}></scene-view>
