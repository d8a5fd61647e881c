<script setup lang="ts">
import { computed } from 'vue';
import { byLevel, type Entity } from '@main/drawing/entities';
import { CAP_HEIGHT } from '@main/drawing/font';
import { LEVELS, type Level } from '@main/drawing/levels';
import { PAPER_SIZES } from '@main/drawing/sheets/paper';
import type { Sheet } from '@main/drawing/sheets/sheet';
import { DEGREE } from '@main/model/units';
import { DRAWING_FONT } from '../canvas/drawing-font';

/** A sheet as it is printed, as an SVG group in millimetres with y negated. */
const { sheet } = defineProps<{ sheet: Sheet }>();
const ANCHORS = { left: 'start', centre: 'middle', right: 'end' };

const pathOf = (entities: Entity[]): string =>
  entities
    .map((entity) =>
      entity.kind === 'path'
        ? `M${entity.points.map(([x, y]) => `${x} ${-y}`).join('L')}${entity.closed ? 'Z' : ''}`
        : '',
    )
    .join('');

const size = computed(() => PAPER_SIZES[sheet.paper]);
const levels = computed(() =>
  byLevel(sheet.entities).map(([name, entities]) => ({
    name,
    level: LEVELS[name] as Level,
    path: pathOf(entities),
    circles: entities.filter((entity) => entity.kind === 'circle'),
    texts: entities.filter((entity) => entity.kind === 'text'),
  })),
);
</script>

<template>
  <g
    :font-family="DRAWING_FONT"
    stroke-linejoin="round"
    stroke-linecap="round"
    text-rendering="geometricPrecision"
  >
    <rect :y="-size[1]" :width="size[0]" :height="size[1]" fill="#fff" />
    <g v-for="{ name, level, path, circles, texts } in levels" :key="name" :fill="level.paper">
      <g :stroke="level.paper" :stroke-width="level.pen" :stroke-dasharray="level.dash?.join(' ')">
        <path :d="path" fill="none" />
        <circle
          v-for="({ centre, radius, filled }, index) in circles"
          :key="index"
          :cx="centre[0]"
          :cy="-centre[1]"
          :r="radius"
          :fill="filled ? undefined : 'none'"
        />
      </g>
      <text
        v-for="({ text, at, height, angle, align, bold }, index) in texts"
        :key="index"
        :transform="`translate(${at[0]} ${-at[1]}) rotate(${-angle / DEGREE})`"
        :font-size="height / CAP_HEIGHT"
        :font-weight="bold ? 700 : 400"
        :text-anchor="ANCHORS[align]"
        >{{ text }}</text
      >
    </g>
  </g>
</template>
