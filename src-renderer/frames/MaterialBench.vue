<script setup lang="ts">
import { Upload } from '@lucide/vue';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { type Diagnostic, diagnosticsOf } from '@main/model/diagnostic';
import { materialSchema } from '@main/model/frames/materials';
import { text } from '@main/model/text';
import type { ResultOf } from '@main/service/api';
import CurveChart from '../charts/CurveChart.vue';
import type { ChartPoint, Series } from '../charts/series';
import { call } from '../host/service';
import FigureList from '../inspector/FigureList.vue';
import { say, t } from '../preferences/spelling';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import DialogFrame from '../ui/DialogFrame.vue';
import EntryControl from './form/EntryControl.vue';
import type { Entry } from './form/form-entries';
import SchemaForm from './form/SchemaForm.vue';
import { currentModel, useFrames } from './frames-store';
import { pickCurve } from './pick-curve';
import { spelled } from './sketch';

const { name } = defineProps<{ name: string }>();
const material = computed(() => currentModel().materials[name]);
const set = (next: unknown): void =>
  useFrames().set({ ...currentModel(), materials: { ...currentModel().materials, [name]: next } });

const PATHS = [
  { label: text('Compression', 'Compressão'), strains: [-0.005] },
  { label: text('Tension', 'Tração'), strains: [0.001] },
  { label: text('Cycles', 'Ciclos'), strains: [0.0003, -0.001, 0.0008, -0.003, 0.001] },
  { label: text('Wide cycles', 'Ciclos amplos'), strains: [0.005, -0.005, 0.01, -0.01, 0] },
];
const PATH: Entry = {
  key: 'path',
  kind: 'numbers',
  label: text('Strain path', 'Trajetória de deformações'),
  unit: '‰',
  scale: 1000,
  optional: false,
  rare: false,
};

const path = shallowRef(PATHS[material.value.law === 'steel' ? 3 : 2].strains);
const showsDamage = ref(false);
const measured = shallowRef<[number, number][]>([]);
const found = shallowRef<ResultOf<'benchMaterial'>>();
const problem = shallowRef<Diagnostic>();

watchEffect(async (onCleanup) => {
  const request = { isLatest: true };
  onCleanup(() => (request.isLatest = false));
  try {
    const result = await call('benchMaterial', { material: material.value, path: path.value });
    if (request.isLatest) [found.value, problem.value] = [result, undefined];
  } catch (thrown) {
    if (request.isLatest) [found.value, problem.value] = [undefined, diagnosticsOf(thrown)[0]];
  }
});

const series = computed((): Series[] => [
  {
    name,
    points:
      found.value?.points.map(({ strain, stress, damage }): ChartPoint => [
        1000 * strain,
        showsDamage.value ? damage : stress,
      ]) ?? [],
  },
  ...(measured.value.length > 0 && !showsDamage.value
    ? [{ name: t('Measured', 'Medida'), points: measured.value, dots: true }]
    : []),
]);

const figures = computed((): [string, string][] => {
  const { strengths, work = 0 } = found.value ?? {};
  const peak = ({ stress, strain }: { stress: number; strain: number }): string =>
    `${spelled(Math.abs(stress))} MPa ${t('at', 'a')} ${spelled(Math.abs(1000 * strain), 3)} ‰`;
  const peaks: [string, string][] = strengths
    ? [
        [t('Implied tensile strength', 'Resistência à tração implícita'), peak(strengths.tension)],
        [
          t('Implied compressive strength', 'Resistência à compressão implícita'),
          peak(strengths.compression),
        ],
      ]
    : [];
  return [...peaks, [t('Work along the path', 'Trabalho na trajetória'), `${spelled(work)} kJ/m³`]];
});

async function layOver(): Promise<void> {
  measured.value = (await pickCurve()) ?? measured.value;
}

async function fit(): Promise<void> {
  const curve = measured.value.map(([strain, stress]): [number, number] => [strain / 1000, stress]);
  set(await call('fitMaterial', { material: material.value, curve }));
}
</script>

<template>
  <DialogFrame :title="`${t('Material bench', 'Bancada de materiais')}: ${name}`" :width="940">
    <div class="bench">
      <div class="column scroll">
        <SchemaForm :schema="materialSchema" :values="material" name="material" :commit="set" />
      </div>
      <div class="column">
        <div class="row">
          <button
            v-for="{ label, strains } in PATHS"
            :key="label.en"
            type="button"
            :aria-pressed="path === strains"
            @click="path = strains"
          >
            {{ say(label) }}
          </button>
          <EntryControl
            class="grow"
            :entry="PATH"
            :value="path"
            :commit="(next) => (path = next as number[])"
          />
        </div>
        <div class="graph">
          <CurveChart :series x-label="ε (‰)" :y-label="showsDamage ? t('Damage', 'Dano') : 'σ (MPa)'" />
        </div>
        <DiagnosticLine v-if="problem" :diagnostic="problem" placeless />
        <FigureList v-else :figures />
        <div class="row">
          <label class="row grow"
            ><input v-model="showsDamage" type="checkbox" />{{ t('Plot the damage', 'Traçar o dano') }}</label
          >
          <button type="button" class="outlined" @click="layOver">
            <Upload />{{ t('Measured curve (‰; MPa)', 'Curva medida (‰; MPa)') }}
          </button>
          <button type="button" class="outlined" :disabled="measured.length === 0" @click="fit">
            {{ t('Fit to it', 'Ajustar a ela') }}
          </button>
        </div>
      </div>
    </div>
  </DialogFrame>
</template>

<style scoped>
.bench {
  display: grid;
  grid-template-columns: 330px minmax(0, 1fr);
  gap: 20px;
  height: 470px;
}

.column {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 6px;
}

.graph {
  display: grid;
  height: 335px;
}
</style>
