/** A Timoshenko bar with torsion, on the freedoms of the plate's nodes. */
export interface BarSection {
  EI: number;
  GJ: number;
  /** Of the shear area. */
  GA: number;
}

export type Hinges = readonly [start: boolean, end: boolean];
export const NO_HINGES: Hinges = [false, false];

/** The bar's ways of deforming, each as its stiffness and a row over the six freedoms of its ends. */
function modesOf(dx: number, dy: number, { EI, GJ, GA }: BarSection, hinges: Hinges): [number, number[]][] {
  const length = Math.hypot(dx, dy);
  const [c, s, chord] = [dx / length, dy / length, 1 / length];
  const phi = (12 * EI) / (GA * length ** 2);
  const twist: [number, number[]] = [GJ / length, [0, s, -c, 0, -s, c]];
  if (hinges[0] && hinges[1]) return [twist];
  const propped = (3 * EI) / (length * (1 + phi / 4));
  if (hinges[0]) return [twist, [propped, [-chord, 0, 0, chord, -c, -s]]];
  if (hinges[1]) return [twist, [propped, [-chord, -c, -s, chord, 0, 0]]];
  return [
    twist,
    [EI / length, [0, -c, -s, 0, c, s]],
    [(12 * EI) / (length * (1 + phi)), [-chord, -c / 2, -s / 2, chord, -c / 2, -s / 2]],
  ];
}

/** Fills a 6 × 6 matrix for a bar whose end lies (dx, dy) from its start. */
export function barStiffness(
  dx: number,
  dy: number,
  section: BarSection,
  hinges: Hinges,
  matrix: Float64Array,
): void {
  matrix.fill(0);
  for (const [stiffness, row] of modesOf(dx, dy, section, hinges)) {
    for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) matrix[6 * i + j] += stiffness * row[i] * row[j];
  }
}
