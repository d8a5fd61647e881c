<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { BAR_LIMITS, STEEL_GRADES, type BarSize } from '@main/model/criteria/criterion';
import { MM } from '@main/model/units';
import { barArea, STEEL_DENSITY } from '@main/nbr6118/materials';
import { t } from '../preferences/spelling';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';

const { bars, commit } = defineProps<{ bars: BarSize[]; commit: (bars: BarSize[]) => void }>();

const sized = (diameter: number): Pick<BarSize, 'diameter' | 'mass'> => ({
  diameter,
  mass: Number((barArea(diameter * MM) * STEEL_DENSITY).toFixed(3)),
});
const change = (index: number, changes: Partial<BarSize>): void =>
  commit(bars.with(index, { ...bars[index], ...changes }));
const add = (): void => commit([...bars, { ...sized(25), grade: 'CA-50', use: false }]);
</script>

<template>
  <table class="data">
    <thead>
      <tr>
        <th>{{ t('Use', 'Usar') }}</th>
        <th class="words">Ø</th>
        <th class="words">{{ t('Steel', 'Aço') }}</th>
        <th class="words">{{ t('Mass', 'Massa') }}</th>
        <th>
          <button
            :aria-label="t('Add a size', 'Incluir bitola')"
            :title="t('Add a size', 'Incluir bitola')"
            @click="add"
          >
            <Plus />
          </button>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(bar, index) in bars" :key="index">
        <td>
          <input
            type="checkbox"
            :aria-label="`${t('Use', 'Usar')} Ø${bar.diameter}`"
            :checked="bar.use"
            @change="change(index, { use: !bar.use })"
          />
        </td>
        <td>
          <NumberField
            :value="bar.diameter"
            quantity="diameter"
            label="Ø"
            v-bind="BAR_LIMITS.diameter"
            :commit="(value) => change(index, sized(value ?? 0))"
          />
        </td>
        <td>
          <SelectField
            :value="bar.grade"
            :label="t('Steel', 'Aço')"
            :options="STEEL_GRADES.map((grade) => [grade, grade])"
            :commit="(grade) => change(index, { grade })"
          />
        </td>
        <td>
          <NumberField
            :value="bar.mass"
            quantity="massPerMetre"
            :label="t('Mass', 'Massa')"
            v-bind="BAR_LIMITS.mass"
            :commit="(mass) => change(index, { mass })"
          />
        </td>
        <td>
          <button
            class="faint"
            :disabled="bars.length === 1"
            :aria-label="t('Remove', 'Remover')"
            :title="t('Remove', 'Remover')"
            @click="commit(bars.toSpliced(index, 1))"
          >
            <Trash2 />
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table.data :is(th, td) {
  padding: 1px 3px;
  border: 0;
  vertical-align: middle;
}
</style>
