<script setup lang="ts">
import { computed, ref } from 'vue';
import { unique } from '@main/model/lists';
import { formatSignificant } from '@main/model/significant';
import { formatFixed } from '@main/model/units';
import { ORIGINS, type CheckedValue } from '@main/model/validation-results';
import CurveChart from '../charts/CurveChart.vue';
import type { ChartPoint } from '../charts/series';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import StatusMark from '../ui/StatusMark.vue';

const { values } = defineProps<{ values: readonly CheckedValue[] }>();

const preferences = usePreferences();
const spell = (value: number): string => formatSignificant(value, 6, preferences.language);
const byOrigin = (list: readonly CheckedValue[]): [CheckedValue['origin'], CheckedValue[]][] => [
  ...Map.groupBy(list, ({ origin }) => origin),
];

function difference({ computed, expected, relative }: CheckedValue): string {
  if (computed === null) return '–';
  return relative
    ? `${formatFixed(100 * (computed / expected - 1), 2, preferences.language)} %`
    : formatSignificant(computed - expected, 2, preferences.language);
}

const curveNames = computed(() => unique(values.flatMap(({ curve }) => curve?.name ?? [])));
const curveName = ref(curveNames.value.at(0));
const chart = computed(() => {
  const onCurve = values.filter(({ curve }) => curve && curve.name === curveName.value);
  const points = (list: readonly CheckedValue[], side: 'computed' | 'expected'): ChartPoint[] =>
    list
      .flatMap(({ curve, [side]: y }): ChartPoint[] => (curve && y !== null ? [[curve.x, y]] : []))
      .sort(([a], [b]) => a - b);
  if (onCurve.length < 3) return undefined;
  const [{ curve, unit }] = onCurve;
  return {
    xLabel: curve?.xLabel ?? '',
    yLabel: `${curveName.value}${unit && ` (${unit})`}`,
    series: [
      { name: 'Nervura', points: points(onCurve, 'computed') },
      ...byOrigin(onCurve).map(([origin, list]) => ({
        name: say(ORIGINS[origin]),
        points: points(list, 'expected'),
        dots: true,
      })),
    ],
  };
});
const notes = computed(() => unique(values.flatMap(({ note }) => (note ? [say(note)] : []))));
</script>

<template>
  <section class="scroll case">
    <h3>{{ say(values[0].title) }}</h3>
    <p v-for="note in notes" :key="note" class="faint">{{ note }}</p>
    <div v-if="curveNames.length > 1" class="row curves">
      <button
        v-for="name in curveNames"
        :key="name"
        type="button"
        :aria-pressed="name === curveName"
        @click="curveName = name"
      >
        {{ name }}
      </button>
    </div>
    <div v-if="chart" class="picture"><CurveChart v-bind="chart" /></div>
    <table class="data">
      <tbody v-for="[origin, list] in byOrigin(values)" :key="origin">
        <tr>
          <th class="caption">{{ say(ORIGINS[origin]) }}</th>
          <th />
          <th>{{ t('Expected', 'Esperado') }}</th>
          <th>{{ t('Computed', 'Calculado') }}</th>
          <th>{{ t('Difference', 'Diferença') }}</th>
          <th>{{ t('Tolerance', 'Tolerância') }}</th>
          <th />
        </tr>
        <tr v-for="value in list" :key="value.id" :class="{ failed: !value.passed }">
          <td>{{ value.label }}</td>
          <td class="faint">{{ value.unit }}</td>
          <td>{{ spell(value.expected) }}</td>
          <td>{{ value.computed === null ? '–' : spell(value.computed) }}</td>
          <td>{{ difference(value) }}</td>
          <td>{{ value.relative ? `${spell(100 * value.tolerance)} %` : `±${spell(value.tolerance)}` }}</td>
          <td><StatusMark :status="value.passed ? 'passed' : 'failed'" /></td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.case {
  padding: 10px 14px;
}

h3 {
  margin-bottom: 4px;
  font-size: 13.5px;
}

.curves {
  flex-wrap: wrap;
  gap: 2px;
}

.picture {
  height: 230px;
}

table.data th {
  padding-top: 12px;
}
</style>
