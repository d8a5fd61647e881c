<script setup lang="ts">
import type { Point, Segment } from '@main/model/geometry/vector';
import { toScreen, type Camera } from '../canvas/camera';
import { t } from '../preferences/spelling';

const { camera } = defineProps<{ camera: Camera; cut?: Segment; reading?: { at: Point; text: string } }>();

function beside(at: Point): Record<string, string> {
  const [x, y] = toScreen(camera, at);
  const isNearRight = x > camera.size[0] - 160;
  return {
    left: `${x}px`,
    top: `${y}px`,
    transform: `translate(${isNearRight ? 'calc(-100% - 10px)' : '12px'}, ${y < 40 ? '12px' : '-30px'})`,
  };
}
</script>

<template>
  <svg v-if="cut">
    <polyline :points="`${toScreen(camera, cut.from)} ${toScreen(camera, cut.to)}`" />
    <circle :cx="toScreen(camera, cut.from)[0]" :cy="toScreen(camera, cut.from)[1]" r="4" />
  </svg>
  <output
    v-if="reading"
    :style="beside(reading.at)"
    :aria-label="t('Value under the cursor', 'Valor sob o cursor')"
    >{{ reading.text }}</output
  >
</template>

<style scoped>
svg,
output {
  position: absolute;
  z-index: 1;
  pointer-events: none;
}

svg {
  width: 100%;
  height: 100%;
  fill: var(--ink);
  filter: drop-shadow(0 0 1px var(--canvas));
  stroke: var(--ink);
  stroke-width: 1.5;
}

output {
  padding: 2px 7px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  white-space: nowrap;
}
</style>
