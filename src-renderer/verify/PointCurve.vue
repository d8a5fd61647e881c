<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '@main/model/geometry/vector';
import { MM } from '@main/model/units';
import { RUN_NAMES, type FloorVerification } from '@main/model/verify-results';
import CurveChart from '../charts/CurveChart.vue';
import type { ChartPoint } from '../charts/series';
import { say, t } from '../preferences/spelling';
import { deflectionsAt, YEAR } from './frames';
import { useVerify } from './verify-store';

const { floor, at } = defineProps<{ floor: FloorVerification; at: Point }>();
const verify = useVerify();
const isInTime = computed(() => verify.runName === 'time');

/** One for each step of the run on show. */
const steps = computed(() =>
  deflectionsAt(floor.meshes, verify.frames, at).map((deflection, step): ChartPoint => {
    const { age = 0, factor } = verify.frames[step];
    return isInTime.value ? [age / YEAR, deflection / MM] : [deflection / MM, factor];
  }),
);
const origin = computed((): ChartPoint[] => (isInTime.value ? [] : [[0, 0]]));
const series = computed(() => [
  { name: say(RUN_NAMES[verify.runName]), points: [...origin.value, ...steps.value] },
]);
const deflection = computed(() => t('Deflection (mm)', 'Flecha (mm)'));
</script>

<template>
  <CurveChart
    class="chart"
    :series
    :x-label="isInTime ? t('Age (years)', 'Idade (anos)') : deflection"
    :y-label="isInTime ? deflection : t('Load over g + q', 'Carga sobre g + q')"
    :log-x="isInTime"
    :invert-y="isInTime"
    :marker="steps[verify.step]"
    @pick="(_, point) => (verify.step = Math.max(0, point - origin.length))"
  />
</template>

<style scoped>
.chart {
  height: 210px;
}
</style>
