import { text, type Text } from './text';

export const ORIGINS = {
  test: text('Measured in a test', 'Medido em ensaio'),
  published: text('Published by the source', 'Publicado pela fonte'),
  'closed-form': text('Closed form', 'Solução fechada'),
  peer: text('Another program', 'Outro programa'),
  regression: text('Model-computed (regression)', 'Calculado por modelo (regressão)'),
};

export type Origin = keyof typeof ORIGINS;

/** One expected value, and what the program finds today. */
export interface CheckedValue {
  id: string;
  source: string;
  /** The id of the run that it comes from. */
  case: string;
  title: Text;
  label: string;
  unit: string;
  origin: Origin;
  expected: number;
  /** Null if the run gave no number. */
  computed: number | null;
  /** A share of `expected` if `relative`, else in its unit. */
  tolerance: number;
  relative: boolean;
  passed: boolean;
  /** Where it lies on the case's curve, if it has one. */
  curve?: { name: string; x: number; xLabel: string };
  note?: Text;
}

export interface SourceSummary {
  source: string;
  /** Author and year. */
  name: string;
  values: number;
}
