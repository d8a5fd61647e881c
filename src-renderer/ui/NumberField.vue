<script setup lang="ts">
import { computed } from 'vue';
import { error, Refusal } from '@main/model/diagnostic';
import { compose, text } from '@main/model/text';
import { displayToFile, fileToDisplay, formatNumber, parseDecimal, type Quantity } from '@main/model/units';
import { usePreferences } from '../preferences/preferences-store';
import { unit } from '../preferences/spelling';
import TextField from './TextField.vue';

/** Values and limits are in the units of the project file; the user sees and types those of the screen. */
const {
  value = undefined,
  quantity,
  min = -Infinity,
  max = Infinity,
  optional,
  commit,
} = defineProps<{
  value?: number;
  quantity: Quantity;
  label: string;
  min?: number;
  max?: number;
  /** An empty field commits `undefined`. */
  optional?: boolean;
  /** The unit is shown elsewhere, as in a table's heading. */
  unitless?: boolean;
  placeholder?: string;
  commit: (value: number | undefined) => void;
}>();

const preferences = usePreferences();
const spelled = (amount: number): string =>
  formatNumber(fileToDisplay(amount, quantity, preferences.units), 4, preferences.language);
const shown = computed(() => (value === undefined ? '' : spelled(value)));

function read(typed: string): void {
  if (optional && typed.trim() === '') return commit(undefined);
  const number = parseDecimal(typed);
  if (number === undefined) {
    throw new Refusal(
      error('not-a-number', text('Type a number, such as 12.5.', 'Digite um número, como 12,5.')),
    );
  }
  const amount = displayToFile(number, quantity, preferences.units);
  if (amount >= min && amount <= max) return commit(amount);
  const [bound, limit] =
    amount < min ? [text('At least', 'No mínimo'), min] : [text('At most', 'No máximo'), max];
  throw new Refusal(
    error(
      'out-of-range',
      compose((language) => `${[bound[language], spelled(limit), unit(quantity)].join(' ').trim()}.`),
    ),
  );
}
</script>

<template>
  <TextField
    :value="shown"
    :label
    :placeholder
    :suffix="unitless ? '' : unit(quantity)"
    numeric
    :commit="read"
  />
</template>
