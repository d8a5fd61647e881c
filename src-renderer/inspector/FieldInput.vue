<script setup lang="ts">
import { computed } from 'vue';
import { limitsAt } from '@main/model/limits';
import { valueAt } from '@main/model/validation';
import { useProject } from '../project/project-store';
import { setAt, type Field, type Path } from './field';
import FieldControl from './FieldControl.vue';

/** Edits one field of everything at `targets`, as one step. */
const {
  field,
  targets,
  changed = undefined,
  reaches = undefined,
} = defineProps<{
  field: Field;
  targets: Path[];
  unitless?: boolean;
  /** All that a new value goes to, where that is more than what is shown. */
  reaches?: () => Path[];
  changed?: (value: unknown) => void;
}>();

const store = useProject();
const values = computed(() =>
  targets.map((target) =>
    field.access
      ? field.access.get(valueAt(store.project, target))
      : valueAt(store.project, [...target, ...field.path]),
  ),
);
const mixed = computed(() => values.value.some((each) => each !== values.value[0]));

function commit(next: unknown): void {
  store.edit((draft) => {
    for (const target of reaches?.() ?? targets) {
      if (field.access) field.access.set(draft, target, next);
      else setAt(draft, [...target, ...field.path], next);
    }
  });
  changed?.(next);
}
</script>

<template>
  <FieldControl
    :field
    :value="mixed ? undefined : values[0]"
    :mixed
    :limits="limitsAt([...targets[0], ...field.path])"
    :unitless
    :commit
  />
</template>
