export type ChartPoint = readonly [x: number, y: number];

export interface Series {
  name: string;
  points: readonly ChartPoint[];
  dashed?: boolean;
  /** Marks without a line, as for measurements. */
  dots?: boolean;
}

/** Okabe and Ito's colours, which survive colour blindness, lightened on a dark ground. */
const COLOURS = [
  'light-dark(#0072b2, #56b4e9)',
  'light-dark(#d55e00, #ff8a4c)',
  'light-dark(#008060, #35d0a5)',
  'light-dark(#b0508a, #e79ac6)',
  'light-dark(#9a6b00, #f0d442)',
  'light-dark(#555c66, #b7c0cc)',
];

export const seriesColour = (index: number): string => COLOURS[index % COLOURS.length];
