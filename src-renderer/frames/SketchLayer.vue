<script setup lang="ts">
import { computed } from 'vue';
import { legible, type Stroke } from './sketch';

const { sketch } = defineProps<{ sketch: Stroke[] }>();

/** Strokes that look alike are one path. */
const paths = computed(() =>
  [
    ...Map.groupBy(
      sketch.filter((each) => 'path' in each),
      ({ look, colour }) => `${look} ${colour}`,
    ).values(),
  ].map((alike) => ({
    ...alike[0],
    path: alike.map(({ path }) => path).join(''),
  })),
);
const texts = computed(() =>
  legible(sketch.toSorted((a, b) => Number(b.look === 'name') - Number(a.look === 'name')).reverse()).filter(
    (each) => 'words' in each,
  ),
);
</script>

<template>
  <svg data-sketch>
    <path
      v-for="({ look, colour, path }, k) in paths"
      :key="k"
      :class="look"
      :d="path"
      :style="{ color: colour }"
    />
    <text v-for="({ look, words, at }, k) in texts" :key="k" :class="look" :x="at[0]" :y="at[1]">
      {{ words }}
    </text>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}

path {
  fill: currentcolor;
  stroke: currentcolor;
  stroke-linejoin: round;
}

text {
  fill: currentcolor;
  stroke: var(--canvas);
  stroke-width: 3;
  paint-order: stroke;
  font-size: 11px;
  text-anchor: middle;
  dominant-baseline: central;
}

.name,
.support {
  color: var(--faint);
}

.load {
  color: light-dark(#b4500a, #ffb35c);
}

.shape,
.diagram {
  color: var(--accent);
}

path.support,
path.diagram {
  fill-opacity: 0.16;
}

path.shape,
path.bar {
  fill: none;
  stroke-width: 2;
}

path.band {
  stroke-width: 0.5;
}

path.hinge {
  fill: var(--canvas);
  stroke-width: 1.5;
}
</style>
