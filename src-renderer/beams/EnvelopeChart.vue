<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { maxBy, minBy, splitRuns } from '@main/model/lists';
import type { Detailed } from '@main/nbr6118/beams/detailing';
import { useElementSize } from '../charts/element-size';
import { figure, measure, say, t, unit } from '../preferences/spelling';
import { spanIndices, type Curve, type Envelope } from './envelopes';

const { beam, envelope } = defineProps<{ beam: Detailed; envelope: Envelope }>();
const size = useElementSize(useTemplateRef<HTMLElement>('host'));
const [SIDE, ABOVE, BELOW] = [24, 16, 30];

const places = computed(() => beam.demand.stations.map(({ at }) => at));
const spans = computed(() => spanIndices(beam));
const x = (at: number): number => {
  const [start, end] = beam.context.layout.extent;
  return SIDE + ((at - start) / (end - start)) * (size.value[0] - 2 * SIDE);
};
const reach = computed(() =>
  [false, true].map((down) =>
    Math.max(0, ...envelope.curves.filter((curve) => curve.down === down).flatMap(({ values }) => values)),
  ),
);
const y = (value: number, down = false): number => {
  const [up, under] = reach.value;
  return ABOVE + ((up + (down ? value : -value)) / (up + under || 1)) * (size.value[1] - ABOVE - BELOW);
};
const pointsOf = ({ values, down }: Curve, indices: number[]): string[] =>
  indices.map((index) => `${x(places.value[index]).toFixed(1)},${y(values[index], down).toFixed(1)}`);

function pathOf(curve: Curve): string {
  return spans.value
    .map((indices) => {
      const [first, last] = [indices[0], indices[indices.length - 1]].map(
        (index) => `${x(places.value[index])},${y(0)}`,
      );
      const points = pointsOf(curve, indices);
      return `M${(curve.role === 'envelope' ? [first, ...points, last] : points).join('L')}`;
    })
    .join('');
}

const ofRole = (role: Curve['role']): Curve[] => envelope.curves.filter((curve) => curve.role === role);

/** Where the demand passes the resistance. */
const shortfalls = computed(() =>
  ofRole('demand').flatMap((demand, side) => {
    const resisted = ofRole('resisted')[side];
    const isShort = (index: number): boolean => demand.values[index] > resisted.values[index] * (1 + 1e-9);
    return spans.value
      .flatMap((indices) =>
        splitRuns(indices.filter(isShort), (run, index) => index === run[run.length - 1] + 1),
      )
      .map((run) => `M${[...pointsOf(demand, run), ...pointsOf(resisted, run).reverse()].join('L')}Z`);
  }),
);

/** The largest value of each half span, unless a larger one is written too near. */
const peaks = computed(() => {
  const found = (ofRole('envelope').length > 0 ? ofRole('envelope') : ofRole('demand')).flatMap(
    ({ values, down }) =>
      spans.value
        .flatMap((all) => (down ? [all] : [all.slice(0, all.length >> 1), all.slice(all.length >> 1)]))
        .flatMap((indices) => maxBy(indices, (index) => values[index]) ?? [])
        .map((index) => ({
          value: values[index],
          down,
          x: x(places.value[index]),
          y: y(values[index], down) + (down ? 12 : -4),
        })),
  );
  const sorted = found
    .filter(({ value }) => value > 0.02 * Math.max(...found.map((peak) => peak.value)))
    .sort((a, b) => b.value - a.value);
  return sorted.filter((peak, index) =>
    sorted.slice(0, index).every((other) => other.down !== peak.down || Math.abs(other.x - peak.x) > 44),
  );
});

const cursor = ref<number>();
const pointed = computed(() =>
  cursor.value !== undefined && cursor.value < places.value.length ? cursor.value : undefined,
);
const point = ({ offsetX }: PointerEvent): void =>
  void (cursor.value = minBy(places.value.keys(), (index) => Math.abs(x(places.value[index]) - offsetX)));
const readout = (role: Curve['role'], index: number): string =>
  ofRole(role)
    .map(({ values, down }, _, all) =>
      figure(all.length > 1 && !down ? -values[index] : values[index], envelope.quantity),
    )
    .join(' / ');
</script>

<template>
  <figure class="stack">
    <figcaption class="row">
      <slot />
      <span v-for="(name, role) in envelope.names" :key="role" class="row key">
        <svg width="18" height="10">
          <path :class="role" :d="role === 'envelope' ? 'M0,1H18V9H0Z' : 'M0,5H18'" />
        </svg>
        {{ name && say(name) }}
        <b v-if="pointed !== undefined">{{ readout(role, pointed) }}</b>
      </span>
      <span class="grow" />
      <span class="faint">{{ unit(envelope.quantity) }}</span>
    </figcaption>
    <div ref="host" class="plot" @pointermove="point" @pointerleave="cursor = undefined">
      <svg
        role="img"
        :aria-label="t('Design envelope and resistance', 'Envoltória de cálculo e resistência')"
        :width="size[0]"
        :height="size[1]"
      >
        <g v-for="(support, index) in beam.context.layout.supports" :key="index">
          <rect
            class="support"
            :x="x(support.from)"
            :width="Math.max(2, x(support.to) - x(support.from))"
            y="4"
            :height="Math.max(0, size[1] - 20)"
          />
          <text class="name" :x="x((support.from + support.to) / 2)" :y="size[1] - 4">{{ support.id }}</text>
        </g>
        <path v-for="(curve, index) in envelope.curves" :key="index" :class="curve.role" :d="pathOf(curve)" />
        <path v-for="(outline, index) in shortfalls" :key="index" class="shortfall" :d="outline" />
        <path class="axis" :d="`M${SIDE},${y(0)}H${size[0] - SIDE}`" />
        <text v-for="(peak, index) in peaks" :key="index" :x="peak.x" :y="peak.y">
          {{ figure(peak.value, envelope.quantity) }}
        </text>
        <g v-if="pointed !== undefined">
          <path class="axis" :d="`M${x(places[pointed])},14V${size[1] - 16}`" />
          <text class="name" :x="x(places[pointed])" y="11">
            {{ measure(Math.round(100 * places[pointed]) / 100, 'span') }}
          </text>
        </g>
      </svg>
    </div>
  </figure>
</template>

<style scoped>
figcaption {
  flex: none;
  gap: 4px;
  padding: 3px 10px;
  overflow: hidden;
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.key {
  gap: 4px;
  margin-left: 8px;
}

b {
  font-weight: 600;
}

.plot {
  position: relative;
  flex: 1;
  min-height: 0;
}

.plot svg {
  position: absolute;
  pointer-events: none;
}

path {
  fill: none;
  stroke-linejoin: round;
}

.support {
  fill: var(--sunken);
}

.axis {
  stroke: var(--faint);
}

.envelope {
  fill: var(--accent-soft);
  stroke: var(--accent);
}

.demand {
  stroke: var(--accent);
  stroke-dasharray: 4 3;
}

.resisted {
  stroke: var(--ink);
  stroke-width: 1.6;
}

.shortfall {
  fill: var(--fail);
  stroke: var(--fail);
  stroke-width: 3;
  opacity: 0.7;
}

text {
  fill: var(--accent);
  stroke: var(--surface);
  stroke-width: 3;
  font-size: 11px;
  paint-order: stroke;
  text-anchor: middle;
}

.name {
  fill: var(--faint);
}
</style>
