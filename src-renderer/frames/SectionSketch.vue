<script setup lang="ts">
import { computed } from 'vue';
import { shapeOf } from '@main/model/frames/section-shape';
import type { BarSection } from '@main/model/frames/sections';

const { section } = defineProps<{ section: BarSection }>();

const picture = computed(() => {
  const { strips, bars, top, bottom } = shapeOf(section);
  const zoom = Math.min(76 / (top - bottom), 200 / Math.max(...strips.map(({ b }) => b)));
  const level = (y: number): number => 40 - (y - (top + bottom) / 2) * zoom;
  const side = strips.flatMap(({ b, ...strip }) =>
    [strip.bottom, strip.top].map((y) => [(b * zoom) / 2, level(y)]),
  );
  const half = 0.35 * zoom * Math.min(...strips.map(({ b }) => b));
  return {
    outline: `M${[...side, ...side.map(([x, y]) => [-x, y]).reverse()].join('L')}Z`,
    bars: bars.map(({ y }) => `M${-half} ${level(y)}H${half}`).join(''),
  };
});
</script>

<template>
  <svg viewBox="-110 0 220 80" height="80" width="100%" aria-hidden="true">
    <path :d="picture.outline" fill="var(--sunken)" stroke="var(--faint)" />
    <path :d="picture.bars" stroke="var(--accent)" stroke-width="3" stroke-linecap="round" />
  </svg>
</template>
