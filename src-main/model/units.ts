import type { Language } from './text';

// Inside the program everything is in kN and m. These factors convert at the edges.
export const CM = 0.01;
export const MM = 0.001;
export const CM2 = 1e-4;
export const MPA = 1000;
export const DEGREE = Math.PI / 180;
/** The trade's convention, which makes 2.5 tf/m³ equal 25 kN/m³. */
export const TF = 10;

export type UnitSystem = 'kN' | 'tf';

interface Unit {
  symbol: string;
  /** Internal units in one of this unit. */
  size: number;
  decimals: number;
}

interface QuantityUnits extends Record<UnitSystem, Unit> {
  /** Internal units in one unit of the JSON files. */
  file: number;
}

function quantity(symbol: string, size: number, decimals: number, file = 1, tf?: Unit): QuantityUnits {
  const kN = { symbol, size, decimals };
  return { kN, tf: tf ?? kN, file };
}

function forceLike(suffix: string, decimals: number): QuantityUnits {
  return quantity(`kN${suffix}`, 1, decimals, 1, { symbol: `tf${suffix}`, size: TF, decimals: decimals + 1 });
}

const QUANTITIES = {
  ratio: quantity('', 1, 3),
  percent: quantity('%', 0.01, 3),
  length: quantity('cm', CM, 2),
  span: quantity('m', 1, 3),
  deflection: quantity('mm', MM, 2),
  pen: quantity('mm', MM, 2, MM),
  crack: quantity('mm', MM, 3),
  diameter: quantity('mm', MM, 1, MM),
  area: quantity('m²', 1, 2),
  inertia: quantity('cm⁴/m', CM ** 4, 0),
  steelArea: quantity('cm²', CM2, 3, CM2),
  steelPerMetre: quantity('cm²/m', CM2, 2, CM2),
  angle: quantity('°', DEGREE, 2, DEGREE),
  frequency: quantity('Hz', 1, 2),
  months: quantity('', 1, 1),
  barLength: quantity('m', 1, 1),
  mass: quantity('kg', 1, 1),
  massPerMetre: quantity('kg/m', 1, 3),
  stress: quantity('MPa', MPA, 2, MPA, { symbol: 'kgf/cm²', size: MPA / 10, decimals: 1 }),
  modulus: quantity('MPa', MPA, 0, MPA, { symbol: 'kgf/cm²', size: MPA / 10, decimals: 0 }),
  force: forceLike('', 1),
  lineLoad: forceLike('/m', 2),
  areaLoad: forceLike('/m²', 2),
  unitWeight: forceLike('/m³', 1),
  moment: forceLike('·m/m', 2),
  beamMoment: forceLike('·m', 1),
  beamInertia: quantity('cm⁴', CM ** 4, 0),
  sectionArea: quantity('cm²', CM2, 0),
  count: quantity('', 1, 0),
  rigidity: forceLike('·m', 0),
} as const;

export type Quantity = keyof typeof QUANTITIES;

export interface Notation {
  language: Language;
  units: UnitSystem;
}

export function unitSymbol(kind: Quantity, units: UnitSystem): string {
  return QUANTITIES[kind][units].symbol;
}

/** Files are in the screen's units, except where the screen shows a part of a metre or a percentage. */
export function fileUnit(kind: Quantity): string {
  const { kN, file } = QUANTITIES[kind];
  if (kN.size === file) return kN.symbol;
  return kind === 'percent' ? '' : kN.symbol.replace(/^[cm]m/, 'm');
}

export function fromFile(value: number, kind: Quantity): number {
  return value * QUANTITIES[kind].file;
}

export function fileToDisplay(value: number, kind: Quantity, units: UnitSystem): number {
  return tidy(fromFile(value, kind) / QUANTITIES[kind][units].size);
}

export function displayToFile(value: number, kind: Quantity, units: UnitSystem): number {
  return tidy((value * QUANTITIES[kind][units].size) / QUANTITIES[kind].file);
}

/** Removes the binary noise that a unit conversion leaves, as in 0.07 / 0.01. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function formatFixed(value: number, decimals: number, language: Language): string {
  const digits = value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  return language === 'pt' ? digits.replace('.', ',') : digits;
}

/** At most `decimals` places, without trailing zeros. */
export function formatNumber(value: number, decimals: number, language: Language): string {
  return formatFixed(value, decimals, language)
    .replace(/([.,]\d*?)0+$/, '$1')
    .replace(/[.,]$/, '');
}

const TRIMMED: readonly Quantity[] = ['ratio', 'length', 'span', 'diameter', 'angle', 'months', 'stress'];

export function formatValue(value: number, kind: Quantity, { language, units }: Notation): string {
  const { size, decimals } = QUANTITIES[kind][units];
  return (TRIMMED.includes(kind) ? formatNumber : formatFixed)(value / size, decimals, language);
}

export function formatQuantity(value: number, kind: Quantity, notation: Notation): string {
  const symbol = unitSymbol(kind, notation.units);
  return `${formatValue(value, kind, notation)}${symbol && symbol !== '°' ? ' ' : ''}${symbol}`;
}

/** A quantity for the text of a diagnostic, which is always in kN. */
export function spell(value: number, kind: Quantity): Record<Language, string> {
  const spelled = (language: Language): string => formatQuantity(value, kind, { language, units: 'kN' });
  return { en: spelled('en'), pt: spelled('pt') };
}

/** Accepts a decimal comma or point. Thousands separators are refused: `1.234,5` could mean two things. */
export function parseDecimal(typed: string): number | undefined {
  const trimmed = typed.trim().replace('−', '-');
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(trimmed) ? Number(trimmed.replace(',', '.')) : undefined;
}
