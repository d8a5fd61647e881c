import type { Fixity, Side } from '../../model/project';
import { CM, TF } from '../../model/units';

/** Sides 1 to 4: counter-clockwise from the first side of length LX. */
export const NUMBERED_SIDES = ['bottom', 'right', 'top', 'left'] as const satisfies Side[];

/** `X` leaves a side to the program. */
export const FIXITY_LETTERS: Record<Fixity | 'auto', string> = {
  pinned: 'A',
  fixed: 'E',
  free: 'L',
  auto: 'X',
};

interface NumberWord {
  unit: string;
  /** kN and m in one of its unit. */
  size: number;
  min: number;
  max: number;
}

const length = (min: number, max: number): NumberWord => ({ unit: 'cm', size: CM, min, max });
const load: NumberWord = { unit: 'tf/m²', size: TF, min: 0, max: 1000 };
const moment: NumberWord = { unit: 'tf·cm/m', size: TF * CM, min: 0, max: 1e5 };

export const NUMBER_WORDS = {
  LX: length(20, 15000),
  LY: length(20, 15000),
  H: length(4, 200),
  DFS: length(-300, 300),
  ANG: { unit: '°', size: 1, min: -360, max: 360 },
  G: load,
  Q: load,
  MX: moment,
  MY: moment,
  M1: moment,
  M2: moment,
  M3: moment,
  M4: moment,
  LNX: length(0, 60),
  DNX: length(0, 196),
  LIX: length(4, 60),
  LNY: length(0, 60),
  DNY: length(0, 196),
  LIY: length(4, 60),
  HN: length(1, 197),
  CAPA: length(3, 20),
  ENCH: { unit: 'tf/m³', size: TF, min: 0, max: 2.5 },
} satisfies Record<string, NumberWord>;

export type NumberName = keyof typeof NUMBER_WORDS;

export const MOMENT_WORDS = [
  ['MX', 'mx'],
  ['MY', 'my'],
  ['M1', 'bottom'],
  ['M2', 'right'],
  ['M3', 'top'],
  ['M4', 'left'],
] as const;

export const RIB_WORDS = [
  { axis: 'x', width: 'LNX', gap: 'DNX', soffit: 'LIX' },
  { axis: 'y', width: 'LNY', gap: 'DNY', soffit: 'LIY' },
] as const;

export const SLAB_NAME = /^L\d+[A-Z]?$/;

const OTHER_WORDS = [
  'PROJETO',
  'FIM',
  'LAJE',
  'TITULO',
  'LADOS',
  'ENG',
  'AUTO',
  'BALANCO',
  'SEMBALANCO',
  'INTEIRAS',
];
export const LAJ_WORDS: readonly string[] = [...Object.keys(NUMBER_WORDS), ...OTHER_WORDS];
