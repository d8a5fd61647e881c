<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { z } from 'zod';
import { say, t } from '../../preferences/spelling';
import { currentModel } from '../frames-store';
import EntryControl from './EntryControl.vue';
import { type Entry, entriesOf, starterOf, type Values, withValue } from './form-entries';

const {
  schema,
  values,
  name,
  hidden = [],
  commit,
} = defineProps<{
  schema: z.core.$ZodType;
  values: Values;
  /** The key that these values stand under. */
  name: string;
  hidden?: readonly string[];
  commit: (values: Values, key: string) => void;
}>();

const showsRare = ref(false);
const all = computed(() =>
  entriesOf(schema, values, name, currentModel()).filter(({ key }) => !hidden.includes(key)),
);
const entries = computed(() => [
  ...all.value.filter(({ rare }) => !rare),
  ...all.value.filter(({ rare }) => rare && showsRare.value),
]);

const set = (key: string, value: unknown): void =>
  commit(withValue(schema, values, key, value, currentModel()), key);
const toggle = (key: string): void => set(key, values[key] ? undefined : starterOf(key, currentModel()));
const itemsOf = (key: string): Values[] => values[key] as Values[];
const columnsOf = (entry: Entry): Entry[] =>
  entry.kind === 'list' ? entriesOf(entry.schema, {}, entry.key, currentModel()) : [];
</script>

<template>
  <template v-for="entry in entries" :key="entry.key">
    <template v-if="entry.kind === 'group'">
      <label v-if="entry.optional" class="row heading">
        <input type="checkbox" :checked="Boolean(values[entry.key])" @change="toggle(entry.key)" />{{
          say(entry.label)
        }}
      </label>
      <b v-else class="heading">{{ say(entry.label) }}</b>
      <div v-if="values[entry.key]" class="inner">
        <SchemaForm
          :schema="entry.schema"
          :values="values[entry.key] as Values"
          :name="entry.key"
          :commit="(next) => set(entry.key, next)"
        />
      </div>
    </template>
    <template v-else-if="entry.kind === 'list'">
      <div class="row">
        <b class="heading grow">{{ say(entry.label) }}</b>
        <button
          type="button"
          :aria-label="`${t('Add', 'Adicionar')}: ${say(entry.label)}`"
          @click="set(entry.key, [...itemsOf(entry.key), starterOf(entry.key, currentModel())])"
        >
          <Plus />
        </button>
      </div>
      <div
        v-if="itemsOf(entry.key).length > 0"
        class="table"
        :style="{ '--columns': columnsOf(entry).length }"
      >
        <span v-for="{ key, label } in columnsOf(entry)" :key class="faint clip">{{ say(label) }}</span>
        <span />
        <template v-for="(item, k) in itemsOf(entry.key)" :key="k">
          <EntryControl
            v-for="column in columnsOf(entry)"
            :key="column.key"
            :entry="column"
            :value="item[column.key]"
            :commit="(value) => set(entry.key, itemsOf(entry.key).with(k, { ...item, [column.key]: value }))"
          />
          <button
            type="button"
            :aria-label="t('Remove', 'Remover')"
            @click="set(entry.key, itemsOf(entry.key).toSpliced(k, 1))"
          >
            <X />
          </button>
        </template>
      </div>
    </template>
    <label v-else class="line">
      <span>{{ say(entry.label) }}</span>
      <EntryControl :entry :value="values[entry.key]" :commit="(value) => set(entry.key, value)" />
    </label>
  </template>
  <button v-if="all.some(({ rare }) => rare)" type="button" class="more" @click="showsRare = !showsRare">
    {{ showsRare ? t('Fewer options', 'Menos opções') : t('More options', 'Mais opções') }}
  </button>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  align-items: baseline;
  gap: 8px;
}

.line > input {
  place-self: center start;
}

.heading {
  font-weight: 500;
}

.inner {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding-left: 9px;
  border-left: 2px solid var(--line);
}

.table {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr)) auto;
  align-items: start;
  gap: 3px 4px;
}

.more {
  justify-self: start;
  min-height: 20px;
  padding: 0;
  color: var(--accent);
}
</style>
