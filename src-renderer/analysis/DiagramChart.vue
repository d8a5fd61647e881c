<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import type { Point } from '@main/model/geometry/vector';
import { clamp, maxBy, minBy, present, range, splitRuns } from '@main/model/lists';
import type { Quantity } from '@main/model/units';
import { figure, measure } from '../preferences/spelling';
import { roundStep } from './colour-scale';
import type { DiagramPiece } from './sample-map';

const { pieces, length, quantity, isDownward } = defineProps<{
  label: string;
  pieces: DiagramPiece[];
  length: number;
  quantity: Quantity;
  isDownward?: boolean;
}>();

const [HEIGHT, SIDE, TOP, BOTTOM] = [128, 30, 17, 34];
const svg = useTemplateRef<SVGSVGElement>('svg');
const width = ref(600);
const observer = new ResizeObserver(([entry]) => (width.value = entry.contentRect.width));
onMounted(() => observer.observe(present(svg.value)));
onUnmounted(() => observer.disconnect());

const heightOf = (value: number): number => (isDownward ? -value : value);
const points = computed(() => pieces.flat());
const limits = computed(() =>
  [minBy, maxBy].map(
    (extreme) => extreme([0, ...points.value.map(([, value]) => heightOf(value))], Number) ?? 0,
  ),
);
const x = (station: number): number => SIDE + (station / length) * (width.value - 2 * SIDE);
function y(value: number): number {
  const [low, high] = limits.value;
  return TOP + ((high - heightOf(value)) / (high - low || 1)) * (HEIGHT - TOP - BOTTOM);
}

const outlines = computed(() =>
  splitRuns(pieces, (run, [from]) => from[0] - present(run.at(-1))[1][0] < 1e-4).map((run) => {
    const all = run.flat();
    const closed: Point[] = [[all[0][0], 0], ...all, [present(all.at(-1))[0], 0]];
    return closed.map(([station, value]) => `${x(station).toFixed(1)},${y(value).toFixed(1)}`).join(' ');
  }),
);

/** The peak of each stretch of one sign, the largest first, as long as their figures do not touch. */
const peaks = computed(() => {
  const all = splitRuns(points.value, ([first], [, value]) => first[1] >= 0 === value >= 0)
    .map((run) => present(maxBy(run, ([, value]) => Math.abs(value))))
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]));
  const kept: Point[] = [];
  for (const peak of all.filter(([, value]) => Math.abs(value) > Math.abs(all[0][1]) / 30)) {
    if (kept.every((other) => other[1] * peak[1] < 0 || Math.abs(x(other[0]) - x(peak[0])) > 46))
      kept.push(peak);
  }
  return kept;
});

const ticks = computed(() => {
  const step = roundStep(length / 10);
  return range(Math.floor(length / step + 1e-6) + 1).map((index) => index * step);
});

const pointed = ref<Point>();
function point({ offsetX }: PointerEvent): void {
  const station = ((offsetX - SIDE) / (width.value - 2 * SIDE)) * length;
  const piece = pieces.find(([from, to]) => from[0] <= station && station < to[0]);
  pointed.value = piece && [
    station,
    piece[0][1] + ((piece[1][1] - piece[0][1]) * (station - piece[0][0])) / (piece[1][0] - piece[0][0]),
  ];
}
</script>

<template>
  <section :aria-label="label">
    <header class="row">
      <b>{{ label }}</b>
      <span class="grow faint">{{
        pointed ? `${measure(pointed[0], 'span')}: ${measure(pointed[1], quantity)}` : ''
      }}</span>
      <slot />
    </header>
    <svg ref="svg" :height="HEIGHT" @pointermove="point" @pointerleave="pointed = undefined">
      <g v-for="(tick, index) in ticks" :key="index">
        <line class="grid" :x1="x(tick)" :x2="x(tick)" y1="2" :y2="HEIGHT - 17" />
        <text class="tick" :x="x(tick)" :y="HEIGHT - 5">
          {{ index === ticks.length - 1 ? measure(tick, 'span') : figure(tick, 'span') }}
        </text>
      </g>
      <polygon v-for="(outline, index) in outlines" :key="index" :points="outline" />
      <line class="axis" :x1="x(0)" :x2="x(length)" :y1="y(0)" :y2="y(0)" />
      <text
        v-for="([station, value], index) in peaks"
        :key="index"
        :x="clamp(x(station), SIDE, width - SIDE)"
        :y="y(value) + (heightOf(value) > 0 ? -4 : 12)"
      >
        {{ figure(value, quantity) }}
      </text>
      <circle v-if="pointed" :cx="x(pointed[0])" :cy="y(pointed[1])" r="3" />
    </svg>
  </section>
</template>

<style scoped>
section {
  flex: none;
  border-top: 1px solid var(--line);
}

header {
  height: 28px;
  gap: 12px;
  padding: 0 4px 0 10px;
  white-space: nowrap;
}

section > svg {
  display: block;
  width: 100%;
}

polygon {
  fill: var(--accent-soft);
  stroke: var(--accent);
  stroke-linejoin: round;
}

circle {
  fill: var(--accent);
}

.grid {
  stroke: var(--line);
}

.axis {
  stroke: var(--faint);
}

text {
  fill: var(--ink);
  font-size: 11px;
  font-variant-numeric: tabular-nums;
  text-anchor: middle;
}

.tick {
  fill: var(--faint);
}
</style>
