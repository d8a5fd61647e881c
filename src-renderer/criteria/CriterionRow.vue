<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { computed } from 'vue';
import { readCriterion, type CriterionEntry, type CriterionValue } from '@main/model/criteria';
import type { BarSize } from '@main/model/criteria/criterion';
import { describeValue } from '@main/model/criteria/describe';
import { fromFile } from '@main/model/units';
import { usePreferences } from '../preferences/preferences-store';
import { figure, say, t } from '../preferences/spelling';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import BarTable from './BarTable.vue';
import type { CriteriaLayer } from './criteria-scope';
import { derivedValues } from '@main/nbr6118/derived-criteria';

const { entry, layer, below } = defineProps<{
  entry: CriterionEntry;
  layer: CriteriaLayer;
  differs: boolean;
  /** The floors and elements that set their own value. */
  below: string[];
}>();

const preferences = usePreferences();
const criterion = computed(() => entry.criterion);
const label = computed(() => say(criterion.value.label));
const value = computed(() => readCriterion(layer.resolved, entry));
const inherited = computed(() => readCriterion(layer.inherited, entry));
const placeholder = computed(() => {
  const derived = derivedValues(layer.resolved)[`${entry.group}.${entry.key}`];
  if (derived === undefined || criterion.value.kind !== 'number') return t('automatic', 'automático');
  return `${figure(fromFile(derived, criterion.value.quantity), criterion.value.quantity)} (${t('standard', 'norma')})`;
});
const overridden = computed(() => below.slice(0, 6).join(', ') + (below.length > 6 ? '…' : ''));

function commit(next: CriterionValue | undefined): void {
  layer.set([[entry, JSON.stringify(next) === JSON.stringify(inherited.value) ? undefined : next]]);
}
</script>

<template>
  <div
    class="criterion"
    :class="{ differs, tabular: criterion.kind === 'bars' }"
    role="group"
    :aria-label="label"
  >
    <div>
      <b>{{ label }}</b>
      <span v-if="criterion.clause" class="tag">{{ criterion.clause }}</span>
      <span v-if="criterion.legacyKey" class="tag" :title="t('Its name in TQS', 'Seu nome no TQS')">{{
        criterion.legacyKey
      }}</span>
      <p class="faint">{{ say(criterion.help) }}</p>
      <p v-if="below.length > 0" class="warning">
        {{ t('Set otherwise in', 'Com valor próprio em') }} {{ overridden }}
      </p>
    </div>
    <div class="control">
      <NumberField
        v-if="criterion.kind === 'number'"
        :value="typeof value === 'number' ? value : undefined"
        :quantity="criterion.quantity"
        :min="criterion.min"
        :max="criterion.max"
        optional
        :label
        :placeholder
        :commit="(next) => commit(next ?? (criterion.default === null ? null : undefined))"
      />
      <SelectField
        v-else-if="criterion.kind === 'choice'"
        :value="String(value)"
        :label
        :commit
        :options="Object.entries(criterion.options).map(([key, name]) => [key, say(name)])"
      />
      <label v-else-if="criterion.kind === 'flag'" class="row">
        <input type="checkbox" :aria-label="label" :checked="value === true" @change="commit(!value)" />
        {{ describeValue(criterion, value, preferences.notation) }}
      </label>
      <BarTable v-else :bars="value as BarSize[]" :commit />
      <button
        v-if="differs"
        class="reset"
        :title="t('Go back to this value', 'Voltar a este valor')"
        @click="commit(undefined)"
      >
        <RotateCcw />
        <span class="clip">
          {{ layer.scope === 'project' ? t('Default', 'Padrão') : t('Inherited', 'Herdado') }}:
          {{ describeValue(criterion, inherited, preferences.notation) }}
        </span>
      </button>
    </div>
  </div>
</template>

<style scoped>
.criterion {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 260px;
  gap: 6px 28px;
  padding: 8px 12px;
  border-top: 1px solid var(--line);
}

.tabular {
  grid-template-columns: minmax(0, 1fr) 420px;
}

.differs {
  box-shadow: inset 3px 0 var(--accent);
}

b {
  font-weight: 500;
}

p {
  font-size: 11.5px;
}

.tag {
  margin-left: 6px;
  padding: 1px 5px;
  border-radius: 4px;
  background: var(--hover);
  color: var(--faint);
  font-size: 10.5px;
}

.control {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 2px;
}

.reset {
  max-width: 100%;
  min-height: 20px;
  justify-self: start;
  padding: 0 3px;
  color: var(--accent);
  font-size: 11.5px;
}

.reset svg {
  width: 12px;
}
</style>
