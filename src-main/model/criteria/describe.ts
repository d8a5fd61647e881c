import { diameterLabel } from '../steel-schedule';
import { text } from '../text';
import { formatQuantity, fromFile, MM, type Notation } from '../units';
import type { Criterion } from './criterion';
import type { CriterionValue } from './index';

/** A criterion's value in words. */
export function describeValue(
  criterion: Criterion,
  value: CriterionValue | undefined,
  notation: Notation,
): string {
  const { language } = notation;
  if (Array.isArray(value)) {
    return value
      .filter(({ use }) => use)
      .map(({ diameter }) => `Ø${diameterLabel(diameter * MM)}`)
      .join(' ');
  }
  if (typeof value === 'boolean') return (value ? text('yes', 'sim') : text('no', 'não'))[language];
  if (criterion.kind === 'choice' && typeof value === 'string') return criterion.options[value][language];
  if (criterion.kind === 'number' && typeof value === 'number') {
    return formatQuantity(fromFile(value, criterion.quantity), criterion.quantity, notation);
  }
  return text('automatic', 'automático')[language];
}
