import type { Text } from '@main/model/text';
import { formatQuantity, formatValue, unitSymbol, type Quantity } from '@main/model/units';
import { usePreferences } from './preferences-store';

// Words and numbers in the user's language and units. Templates that call these follow a change of either.

export const say = (phrase: Text): string => phrase[usePreferences().language];

export const t = (en: string, pt: string): string => say({ en, pt });

export const unit = (quantity: Quantity): string => unitSymbol(quantity, usePreferences().units);

/** Without its unit; a dash where there is no value. */
export function figure(value: number | null | undefined, quantity: Quantity): string {
  return typeof value === 'number' ? formatValue(value, quantity, usePreferences().notation) : '–';
}

export const measure = (value: number, quantity: Quantity): string =>
  formatQuantity(value, quantity, usePreferences().notation);

export function moment(isoTime: string): string {
  return new Date(isoTime).toLocaleString(t('en-GB', 'pt-BR'), { dateStyle: 'short', timeStyle: 'short' });
}
