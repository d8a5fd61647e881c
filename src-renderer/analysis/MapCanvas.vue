<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import type { Camera } from '../canvas/camera';
import { usePreferences } from '../preferences/preferences-store';
import type { ColourScale } from './colour-scale';
import type { Surface } from './map-fields';
import { paintBands, paintMesh } from './paint-map';

const { camera, surfaces, scale, showsMesh } = defineProps<{
  camera: Camera;
  surfaces: Surface[];
  scale: ColourScale;
  showsMesh: boolean;
}>();
const preferences = usePreferences();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');

function paint(): void {
  const context = canvas.value?.getContext('2d');
  if (!context) return;
  const [width, height] = camera.size.map((length) => Math.round(length * devicePixelRatio));
  const image = new ImageData(width, height);
  const picture = { pixels: new Uint32Array(image.data.buffer), width, height };
  for (const surface of surfaces) paintBands(picture, camera, surface, scale);
  if (showsMesh) paintMesh(picture, camera, surfaces, preferences.isDark ? [190, 200, 215] : [70, 80, 95]);
  if (context.canvas.width !== width || context.canvas.height !== height)
    Object.assign(context.canvas, { width, height });
  context.putImageData(image, 0, 0);
}

let frame = 0;
function repaint(): void {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    paint();
  });
}
watch([() => camera, () => surfaces, () => scale, () => showsMesh], repaint);
onMounted(repaint);
onUnmounted(() => cancelAnimationFrame(frame));
</script>

<template>
  <canvas ref="canvas" />
</template>

<style scoped>
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
</style>
