<script setup lang="ts">
import { computed } from 'vue';
import { limitsAt } from '@main/model/limits';
import { valueAt } from '@main/model/validation';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import TextField from '../ui/TextField.vue';
import { setAt, type Field, type Path } from './field';

/** Edits one field of everything at `targets`, as one step. */
const {
  field,
  targets,
  changed = undefined,
} = defineProps<{
  field: Field;
  targets: Path[];
  unitless?: boolean;
  changed?: (value: unknown) => void;
}>();

const store = useProject();
const paths = computed(() => targets.map((target) => [...target, ...field.path]));
const values = computed(() => paths.value.map((path) => valueAt(store.project, path)));
const isMixed = computed(() => values.value.some((each) => each !== values.value[0]));
const value = computed(() => (isMixed.value ? undefined : values.value[0]));
const label = computed(() => say(field.label));
const placeholder = computed(() =>
  isMixed.value ? t('various', 'vários') : field.blank && say(field.blank),
);
const options = computed((): [string | undefined, string][] => {
  const named = Object.entries(field.kind === 'choice' ? field.options : {}).map(
    ([key, name]): [string, string] => [key, say(name)],
  );
  return field.blank ? [[undefined, say(field.blank)], ...named] : named;
});

function commit(next: unknown): void {
  store.edit((draft) => paths.value.forEach((path) => setAt(draft, path, next)));
  changed?.(next);
}
</script>

<template>
  <NumberField
    v-if="field.kind === 'number'"
    v-bind="limitsAt(paths[0])"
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
    :value="isMixed ? null : (value as string | undefined)"
    :label
    :options
    :commit
  />
  <input
    v-else
    type="checkbox"
    :aria-label="label"
    :checked="value === true"
    :indeterminate="isMixed"
    @change="commit(value !== true)"
  />
</template>
