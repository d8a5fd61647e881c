<script setup lang="ts">
import { computed } from 'vue';
import { say, t } from '../preferences/spelling';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import type { Field } from './field';

/** The control for one field, wherever its value is kept. */
const { field, mixed } = defineProps<{
  field: Field;
  value: unknown;
  /** It stands for several values that differ. */
  mixed?: boolean;
  limits?: { min?: number; max?: number };
  unitless?: boolean;
  commit: (value: unknown) => void;
}>();

const label = computed(() => say(field.label));
const placeholder = computed(() => (mixed ? t('various', 'vários') : field.blank && say(field.blank)));
const options = computed((): [string | undefined, string][] => {
  const named = Object.entries(field.kind === 'choice' ? field.options : {}).map(
    ([key, name]): [string, string] => [key, say(name)],
  );
  return field.blank ? [[undefined, say(field.blank)], ...named] : named;
});
</script>

<template>
  <NumberField
    v-if="field.kind === 'number'"
    v-bind="limits"
    :value="typeof value === 'number' ? value : undefined"
    :quantity="field.quantity"
    :optional="field.blank !== undefined"
    :label
    :placeholder
    :unitless
    :commit
  />
  <TextField
    v-else-if="field.kind === 'text'"
    :value="String(value ?? '')"
    :label
    :placeholder
    :commit="(typed) => commit(typed.trim())"
  />
  <SelectField
    v-else-if="field.kind === 'choice'"
    :value="mixed ? null : (value as string | undefined)"
    :label
    :options
    :commit
  />
  <input
    v-else
    type="checkbox"
    :aria-label="label"
    :checked="value === true"
    :indeterminate="mixed"
    @change="commit(value !== true)"
  />
</template>
