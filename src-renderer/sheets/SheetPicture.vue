<script setup lang="ts">
import { computed } from 'vue';
import { byLevel, polylineOf, type Entity } from '@main/drawing/entities';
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
    .map(polylineOf)
    .map((points) => (points.length > 1 ? `M${points.map(([x, y]) => `${x} ${-y}`).join('L')}` : ''))
    .join('');

const size = computed(() => PAPER_SIZES[sheet.paper]);
const levels = computed(() =>
  byLevel(sheet.entities).flatMap(([name, members]) =>
    [...Map.groupBy(members, ({ colour }) => colour ?? LEVELS[name].paper)].map(([colour, entities]) => ({
      name,
      colour,
      level: { ...LEVELS[name], pen: sheet.pens[name] ?? LEVELS[name].pen } as Level,
      path: pathOf(entities),
      dots: pathOf(entities.filter((entity) => entity.kind === 'circle' && entity.filled)),
      texts: entities.filter((entity) => entity.kind === 'text'),
    })),
  ),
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
    <g v-for="{ name, colour, level, path, dots, texts } in levels" :key="name + colour" :fill="colour">
      <g :stroke="colour" :stroke-width="level.pen" :stroke-dasharray="level.dash?.join(' ')">
        <path :d="path" fill="none" />
        <path :d="dots" />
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
