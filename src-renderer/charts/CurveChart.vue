<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import { minBy } from '@main/model/lists';
import { formatSignificant } from '@main/model/significant';
import { usePreferences } from '../preferences/preferences-store';
import { linearAxis, logAxis } from './axis';
import { useElementSize } from './element-size';
import { seriesColour, type ChartPoint, type Series } from './series';

const {
  series,
  marker = undefined,
  invertY,
  logX,
} = defineProps<{
  series: readonly Series[];
  /** With their units; the points are in those units. */
  xLabel: string;
  yLabel: string;
  marker?: ChartPoint;
  /** Values grow downwards, as deflections do. */
  invertY?: boolean;
  logX?: boolean;
}>();
const emit = defineEmits<{ pick: [series: number, point: number] }>();

const MARGIN = { left: 58, right: 16, top: 8, bottom: 36 };
const size = useElementSize(useTemplateRef('plot'));
const box = computed(() => ({
  ...MARGIN,
  right: size.value[0] - MARGIN.right,
  bottom: size.value[1] - MARGIN.bottom,
}));

function extent(axis: 0 | 1, withZero: boolean): [number, number] {
  let [least, most] = withZero ? [0, 0] : [Infinity, -Infinity];
  for (const { points } of series)
    for (const point of points) [least, most] = [Math.min(least, point[axis]), Math.max(most, point[axis])];
  return least <= most ? [least, most] : [1, 10];
}

const xAxis = computed(() =>
  logX ? logAxis(...extent(0, false)) : linearAxis(...extent(0, true), Math.max(3, size.value[0] / 75)),
);
const yAxis = computed(() => linearAxis(...extent(1, true), Math.max(3, size.value[1] / 42)));

function toX(x: number): number {
  const [{ low, high }, { left, right }] = [xAxis.value, box.value];
  return left + (((logX ? Math.log10(x) : x) - low) / (high - low)) * (right - left);
}

function toY(y: number): number {
  const [{ low, high }, { top, bottom }] = [yAxis.value, box.value];
  return top + ((invertY ? y - low : high - y) / (high - low)) * (bottom - top);
}

const paths = computed(() =>
  series.map(({ points, dots }) =>
    points
      .map(
        ([x, y], i) =>
          `${dots || i === 0 ? 'M' : 'L'}${toX(x).toFixed(1)} ${toY(y).toFixed(1)}${dots ? 'h0' : ''}`,
      )
      .join(''),
  ),
);

const spell = (value: number): string => formatSignificant(value, 4, usePreferences().language);
const hovered = shallowRef<{ line: number; index: number; point: ChartPoint }>();

function hover({ offsetX, offsetY }: PointerEvent): void {
  const all = series.flatMap(({ points }, line) => points.map((point, index) => ({ line, index, point })));
  hovered.value = minBy(all, ({ point }) => Math.hypot(toX(point[0]) - offsetX, toY(point[1]) - offsetY));
}
</script>

<template>
  <figure class="chart">
    <figcaption class="row">
      <span v-for="({ name, dots, dashed }, i) in series" :key="i" class="row">
        <svg width="18" height="8" :style="{ color: seriesColour(i) }">
          <path :d="dots ? 'M9 4h0' : 'M1 4h16'" class="curve" :class="{ dots, dashed }" />
        </svg>
        {{ name }}
      </span>
      <output v-if="hovered">{{ spell(hovered.point[0]) }}; {{ spell(hovered.point[1]) }}</output>
    </figcaption>
    <div ref="plot" class="plot">
      <svg
        v-if="box.right > box.left && box.bottom > box.top"
        role="img"
        :aria-label="`${yLabel} × ${xLabel}`"
        @pointermove="hover"
        @pointerleave="hovered = undefined"
        @click="hovered && emit('pick', hovered.line, hovered.index)"
      >
        <g v-for="x in xAxis.ticks" :key="x">
          <path :d="`M${toX(x)} ${box.top}V${box.bottom}`" :class="x === 0 ? 'zero' : 'grid'" />
          <text :x="toX(x)" :y="box.bottom + 14" text-anchor="middle">{{ spell(x) }}</text>
        </g>
        <g v-for="y in yAxis.ticks" :key="y">
          <path :d="`M${box.left} ${toY(y)}H${box.right}`" :class="y === 0 ? 'zero' : 'grid'" />
          <text :x="box.left - 5" :y="toY(y) + 4" text-anchor="end">{{ spell(y) }}</text>
        </g>
        <text :x="(box.left + box.right) / 2" :y="box.bottom + 31" class="label">{{ xLabel }}</text>
        <text :transform="`translate(12 ${(box.top + box.bottom) / 2}) rotate(-90)`" class="label">
          {{ yLabel }}
        </text>
        <path
          v-for="({ dots, dashed }, i) in series"
          :key="i"
          :d="paths[i]"
          class="curve"
          :class="{ dots, dashed }"
          :style="{ color: seriesColour(i) }"
        />
        <circle v-if="marker" :cx="toX(marker[0])" :cy="toY(marker[1])" r="4.5" class="marker" />
        <circle v-if="hovered" :cx="toX(hovered.point[0])" :cy="toY(hovered.point[1])" r="3" class="near" />
      </svg>
    </div>
  </figure>
</template>

<style scoped>
.chart {
  display: flex;
  flex-direction: column;
  min-width: 0;
  height: 100%;
  min-height: 160px;
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
}

figcaption {
  position: relative;
  flex-wrap: wrap;
  gap: 0 12px;
  min-height: 22px;
  padding: 2px 16px 0 58px;
}

output {
  position: absolute;
  z-index: 1;
  top: calc(100% + 10px);
  right: 20px;
  padding: 0 5px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  pointer-events: none;
}

.plot {
  position: relative;
  flex: 1;
}

.plot svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

.plot svg * {
  pointer-events: none;
}

text {
  fill: var(--faint);
}

.label {
  fill: var(--ink);
  text-anchor: middle;
}

.grid {
  stroke: var(--line);
}

.zero {
  stroke: var(--faint);
}

.curve {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.dots {
  stroke-width: 6;
}

.dashed {
  stroke-dasharray: 5 4;
}

.marker {
  fill: var(--surface);
  stroke: var(--ink);
  stroke-width: 2;
}

.near {
  fill: var(--ink);
}
</style>
