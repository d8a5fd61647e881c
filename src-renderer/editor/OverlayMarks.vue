<script setup lang="ts">
import { computed } from 'vue';
import { angleOf, distance, subtract, type Point } from '@main/model/geometry/vector';
import { CM, DEGREE, formatNumber } from '@main/model/units';
import { toScreen, type Camera } from '../canvas/camera';
import { usePreferences } from '../preferences/preferences-store';
import { say } from '../preferences/spelling';
import { SNAP_NAMES, type SnapKind } from './aids';
import type { Session } from './session';
import type { Mark } from './tool';

const { camera, session, selection, grips } = defineProps<{
  camera: Camera;
  session: Session;
  selection: Mark[];
  grips: Point[];
}>();
const preferences = usePreferences();

const pixel = (point: Point): string =>
  toScreen(camera, point)
    .map((value) => value.toFixed(1))
    .join(' ');
const through = (points: readonly Point[]): string => `M${points.map(pixel).join('L')}`;
const shapesOf = (marks: Mark[]): { look: string; area: string; lines: string }[] =>
  marks.map(({ look, region = [], lines = [], dots = [] }) => ({
    look,
    area:
      region.map((ring) => `${through(ring)}Z`).join('') +
      dots.map((at) => `M${pixel(at)}m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0`).join(''),
    lines: lines.map(through).join(''),
  }));
const still = computed(() => shapesOf(selection));
const moving = computed(() => shapesOf(session.marks.value));
const gripSquares = computed(() => grips.map((at) => `M${pixel(at)}m-3.5-3.5h7v7h-7z`).join(''));

const GLYPHS: Record<SnapKind, string> = {
  end: 'm-5-5h10v10h-10z',
  middle: 'm0-6 6 11h-12z',
  centre: 'm-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0',
  intersection: 'm-5-5 10 10m0-10-10 10',
  perpendicular: 'm-6-6v12h12m-12-6h6v6',
  axis: 'm-5-5h10l-10 10h10z',
  face: 'm-5-5h10l-10 10h10z',
  grid: 'm-4 0h8m-4-4v8',
};

const aim = computed(() => {
  const [snap, { picks, base, point }] = [session.snap.value, session.step.value];
  if (!snap || picks || !point) return undefined;
  const spelled = (value: number): string => formatNumber(value, 1, preferences.language);
  const length = base ? distance(base, snap.at) : 0;
  const degrees = base ? (angleOf(subtract(snap.at, base)) / DEGREE + 360) % 360 : 0;
  const [x, y] = toScreen(camera, snap.at);
  const words = [
    length > 1e-6 && `${spelled(length / CM)} cm  ${spelled(degrees)}°`,
    snap.kind && say(SNAP_NAMES[snap.kind]),
  ];
  return {
    glyph: `M${pixel(snap.at)}${GLYPHS[snap.kind ?? 'grid']}`,
    words: words.filter(Boolean).join(' · '),
    label:
      x > camera.size[0] - 200 ? { x: x - 14, y: y + 24, 'text-anchor': 'end' } : { x: x + 14, y: y + 24 },
  };
});
</script>

<template>
  <svg aria-hidden="true">
    <g v-for="(shapes, layer) in [still, moving]" :key="layer">
      <g v-for="({ look, area, lines }, index) in shapes" :key="index" :class="look">
        <path v-if="area" :d="area" />
        <path v-if="lines" :d="lines" class="open" />
      </g>
    </g>
    <path :d="gripSquares" class="grips" />
    <template v-if="aim">
      <path :d="aim.glyph" class="snap" />
      <text v-bind="aim.label">{{ aim.words }}</text>
    </template>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  fill: var(--accent);
  stroke: var(--accent);
  stroke-width: 1.5;
  stroke-linejoin: round;
  pointer-events: none;
}

.preview,
.selected {
  fill-opacity: 0.14;
}

.selected .open {
  stroke-width: 2.5;
}

.hover {
  fill-opacity: 0.05;
}

.guide,
.window,
.crossing {
  fill-opacity: 0.07;
  stroke-width: 1;
}

.guide,
.crossing {
  stroke-dasharray: 5 3;
}

.crossing {
  fill: var(--pass);
  stroke: var(--pass);
}

.open {
  fill: none;
}

.grips {
  stroke: var(--canvas);
  stroke-width: 1;
}

.snap {
  fill: none;
  stroke: var(--pass);
  stroke-width: 2;
}

text {
  fill: var(--ink);
  stroke: var(--canvas);
  stroke-width: 4;
  paint-order: stroke;
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
  white-space: pre;
}
</style>
