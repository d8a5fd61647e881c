import { reactive } from 'vue';
import type { Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';
import { choiceField, numberField } from '../inspector/field';
import type { Tool, ToolOption } from './tool';

type Extras = Omit<ToolOption, 'field'>;

export const numberOption = (
  key: string,
  quantity: Quantity,
  label: Text,
  limits: ToolOption['limits'],
  { blank, ...extras }: Extras & { blank?: Text } = {},
): ToolOption => ({ field: numberField(key, quantity, label, blank), limits, ...extras });

export const choiceOption = (
  key: string,
  label: Text,
  choices: Record<string, Text>,
  { blank, ...extras }: Extras & { blank?: Text } = {},
): ToolOption => ({ field: choiceField(key, label, choices, blank), ...extras });

/** A tool's values last as long as the window, from one use to the next. */
export const toolValues = <Values extends NonNullable<Tool['options']>['values']>(values: Values): Values =>
  reactive(values) as Values;

export function nextChoice<Key extends string>(choices: Record<Key, unknown>, current: Key): Key {
  const keys = Object.keys(choices) as Key[];
  return keys[(keys.indexOf(current) + 1) % keys.length];
}
