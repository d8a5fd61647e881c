<script setup lang="ts">
import { computed } from 'vue';
import { readNumber } from '@main/model/frames/curve-text';
import { text } from '@main/model/text';
import { tidy } from '@main/model/units';
import { refuse } from '../../editor/steps';
import { say, t } from '../../preferences/spelling';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { spelled } from '../sketch';
import { CHOICE_NAMES } from './choice-names';
import type { Choice, Entry } from './form-entries';

const { entry, value, commit } = defineProps<{
  entry: Entry;
  value: unknown;
  unitless?: boolean;
  commit: (value: unknown) => void;
}>();

const label = computed(() => say(entry.label));
const options = computed(() =>
  (entry.kind === 'choice' ? [...(entry.optional ? [undefined] : []), ...entry.choices] : []).map(
    (choice): [Choice, string] => {
      const isWorded =
        entry.kind === 'choice' && !entry.isName && Object.hasOwn(CHOICE_NAMES, String(choice));
      return [choice, isWorded ? say(CHOICE_NAMES[String(choice)]) : String(choice ?? '–')];
    },
  ),
);

const spell = (item: unknown, separator = '; '): string =>
  Array.isArray(item)
    ? item.map((each) => spell(each, ' ')).join(separator)
    : typeof item === 'number'
      ? spelled(item * entry.scale, 7)
      : '';

function numberOf(typed: string): number {
  const number = tidy(readNumber(typed) / entry.scale);
  if (Number.isNaN(number))
    refuse(text('Type a number, such as 12.5 or 7e-5.', 'Digite um número, como 12,5 ou 7e-5.'));
  if (entry.kind === 'number' && number < entry.min)
    refuse(text(`At least ${spell(entry.min)}.`, `No mínimo ${spell(entry.min)}.`));
  if (entry.kind === 'number' && number > entry.max)
    refuse(text(`At most ${spell(entry.max)}.`, `No máximo ${spell(entry.max)}.`));
  return number;
}

function read(typed: string): void {
  if (entry.optional && typed.trim() === '') return commit(undefined);
  if (entry.kind === 'number') return commit(numberOf(typed));
  const items = typed
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean);
  commit(items.map((item) => (entry.kind === 'pairs' ? item.split(/\s+/).map(numberOf) : numberOf(item))));
}
</script>

<template>
  <SelectField v-if="entry.kind === 'choice'" :value="value as Choice" :label :options :commit />
  <input
    v-else-if="entry.kind === 'flag'"
    type="checkbox"
    :aria-label="label"
    :checked="value === true"
    @change="commit(value !== true)"
  />
  <TextField
    v-else
    :value="spell(value)"
    :label
    :suffix="unitless ? '' : entry.unit"
    :placeholder="entry.optional ? t('optional', 'opcional') : undefined"
    numeric
    :commit="read"
  />
</template>
