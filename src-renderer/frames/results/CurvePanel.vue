<script setup lang="ts">
import { Download, Upload, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { curveCsv } from '@main/model/frames/curve-text';
import type { FrameModel } from '@main/model/frames/frame-model';
import type { ModelResult } from '@main/model/frames/frame-results';
import { minBy } from '@main/model/lists';
import CurveChart from '../../charts/CurveChart.vue';
import type { ChartPoint, Series } from '../../charts/series';
import { usePreferences } from '../../preferences/preferences-store';
import { say, t } from '../../preferences/spelling';
import SelectField from '../../ui/SelectField.vue';
import { saveAs } from '../commands';
import { nodeKey, useFrames } from '../frames-store';
import { pickCurve } from '../pick-curve';
import { useShown } from './shown-store';
import { leadingFreedom, type Signal, signalsOf } from './signals';

const { model, result } = defineProps<{ model: FrameModel; result: ModelResult }>();
const [frames, shown] = [useFrames(), useShown()];

const leading = computed(() => leadingFreedom(model, result, frames.nodes.at(0)));
const signals = computed(() => signalsOf(model, result, leading.value[0]));
const options = computed(() => signals.value.map(({ key, label }): [string, string] => [key, say(label)]));
const chosen = ref<(string | undefined)[]>([]);
watch(
  () => result,
  () => (chosen.value = []),
);
const axes = computed(() => {
  const usual =
    result.steps[0].time === undefined ? [leading.value[1], 'factor'] : ['time', leading.value[1]];
  const named = (key?: string): Signal | undefined => signals.value.find((each) => each.key === key);
  return usual.map((key, axis) => named(chosen.value[axis]) ?? named(key) ?? signals.value[0]);
});
const points = computed(() => axes.value[0].values.map((x, k): ChartPoint => [x, axes.value[1].values[k]]));
/** A static curve starts from rest, unless held loads came first. */
const start = computed((): ChartPoint[] =>
  result.steps[0].time === undefined && result.steps[0].factor !== 0 ? [[0, 0]] : [],
);
const series = computed((): Series[] => [
  { name: t('Computed', 'Calculada'), points: [...start.value, ...points.value] },
  ...(model.measured.length > 0
    ? [{ name: t('Measured', 'Medida'), points: model.measured, dots: true }]
    : []),
]);

function goTo(line: number, point: number): void {
  const away = (k: number): number => Math.abs(result.snapshots[k].step - point + start.value.length);
  if (line === 0) shown.wantedSnapshot = minBy(result.snapshots.keys(), away) ?? 0;
}

async function layOver(): Promise<void> {
  const measured = await pickCurve();
  if (measured) frames.annotate({ measured });
}

const save = (): Promise<void> =>
  saveAs(
    'csv',
    curveCsv(
      signals.value.map(({ label, values }) => ({ name: say(label), values })),
      usePreferences().language,
    ),
  );
</script>

<template>
  <div class="axes">
    <SelectField
      :label="t('Node', 'Nó')"
      :value="leading[0]"
      :options="Object.keys(model.nodes).map((node) => [node, `${t('Node', 'Nó')} ${node}`])"
      :commit="(node) => (frames.keys = [nodeKey(node)])"
    />
    <SelectField
      :label="t('Vertical axis', 'Eixo vertical')"
      :value="axes[1].key"
      :options
      :commit="(key) => (chosen[1] = key)"
    />
    <SelectField
      :label="t('Horizontal axis', 'Eixo horizontal')"
      :value="axes[0].key"
      :options
      :commit="(key) => (chosen[0] = key)"
    />
  </div>
  <div class="graph">
    <CurveChart
      :series
      :x-label="say(axes[0].label)"
      :y-label="say(axes[1].label)"
      :marker="shown.snapshot && points[shown.snapshot.step]"
      :log-x="
        axes[0].key === 'time' && model.analysis.type === 'long-term' && model.measured.every(([x]) => x > 0)
      "
      @pick="goTo"
    />
  </div>
  <div class="row">
    <button class="outlined" @click="save"><Download />CSV</button>
    <button
      class="outlined"
      :title="t('Two columns, in the units of the axes', 'Duas colunas, nas unidades dos eixos')"
      @click="layOver"
    >
      <Upload />{{ t('Measured curve', 'Curva medida') }}
    </button>
    <button
      v-if="model.measured.length > 0"
      :aria-label="t('Remove the measured curve', 'Remover a curva medida')"
      @click="frames.annotate({ measured: [] })"
    >
      <X />
    </button>
  </div>
</template>

<style scoped>
.axes {
  display: grid;
  grid-template-columns: 2fr 3fr 3fr;
  gap: 4px;
}

.graph {
  display: grid;
  height: 250px;
}
</style>
