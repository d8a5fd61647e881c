import type { Language } from './text';

/** For values of any size: at most `digits` significant ones, with an exponent only far from 1. */
export function formatSignificant(value: number, digits: number, language: Language): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const spelled = size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
  return (language === 'pt' ? spelled.replace('.', ',') : spelled).replace('e+', 'e');
}
