import { range } from '../../model/lists';
import type { Stiffness } from '../analyses/structure';
import type { GaussPoint } from '../linalg/gauss';
import { type Section, SectionResponse, SectionStrain } from '../sections/section';
import { type Rigidities, shearRatio } from './bar-behaviour';
import type { BarElement, BarReport, Histories } from './bar-element';
import type { BarPlacement } from './bar-placement';

const SIX = range(6);
/** After the displacements of the last step, each point has its three strains and then its section's history. */
const [DISPLACEMENTS, STRAINS] = [6, 3];

const response = new SectionResponse();
const dot = (a: number[], b: number[]): number => SIX.reduce((total, i) => total + a[i] * b[i], 0);

/** With its derivatives by a, b and c, and then by aa, bb, cc, ab, ac and bc. */
type Measure = { value: number; slopes: number[]; second: number[] };

/** From a = u′, b = v′ and c = v″. Given I/A it is the complete strain, whose term in y² is averaged over the section. */
function greenStrain(
  a: number,
  b: number,
  c: number,
  gyration?: number,
): Record<'axial' | 'bending', Measure> {
  const [p, r] = [1 + a, gyration ?? 0];
  const axial = {
    value: a + (a * a + b * b + r * (c * p) ** 2) / 2,
    slopes: [p + r * c * c * p, b, r * c * p * p],
    second: [1 + r * c * c, 1, r * p * p, 0, 2 * r * c * p, 0],
  };
  if (gyration === undefined)
    return { axial, bending: { value: c * p, slopes: [c, 0, p], second: [0, 0, 0, 0, 1, 0] } };
  const [stretch, byA] = [p * (p * p + b * b), 3 * p * p + b * b];
  const second = [6 * c * p, 2 * c * p, 0, 2 * c * b, byA, 2 * p * b];
  return { axial, bending: { value: c * stretch, slopes: [c * byA, 2 * c * p * b, stretch], second } };
}

/**
 * The frame bar of Paula (2001) and Branco (2002), with Green's strain. The total form locks and
 * suits small rotations only; the updated form starts each step from the last chord, so it depends on the steps.
 */
export class LagrangianElement implements BarElement {
  readonly placement: BarPlacement;
  readonly stateSize: number;
  private readonly section: Section;
  private readonly intact: Rigidities;
  private readonly points: readonly GaussPoint[];
  private readonly updated: boolean;
  private readonly complete: boolean;
  private readonly matrices = { tangent: new Float64Array(36), secant: new Float64Array(36) };
  private resisting: number[] = [];
  private axes = { cos: 1, sin: 0 };
  private rotations: [number, number] = [0, 0];

  constructor(
    placement: BarPlacement,
    section: Section,
    intact: Rigidities,
    points: readonly GaussPoint[],
    { updated, complete }: Record<'updated' | 'complete', boolean>,
  ) {
    [this.placement, this.section, this.intact] = [placement, section, intact];
    [this.points, this.updated, this.complete] = [points, updated, complete];
    this.stateSize = DISPLACEMENTS + points.length * (STRAINS + section.stateSize);
  }

  trial(u: Float64Array, forces: Float64Array, { committed, trial }: Histories, start: number): void {
    const { freedoms, length, cos, sin } = this.placement;
    const base = SIX.map((i) => (this.updated ? committed[start + i] : 0));
    const q = SIX.map((i) => (trial[start + i] = u[freedoms[i]]) - base[i]);
    const [dx, dy] = [length * cos + base[3] - base[0], length * sin + base[4] - base[1]];
    const L = Math.hypot(dx, dy);
    const [co, si] = [dx / L, dy / L];
    const g = shearRatio(this.intact);
    const [m, GA] = [1 / (1 + 2 * g), g > 0 ? this.intact.GA : 0];
    const bendingRow = (sway: number, first: number, second: number): number[] => [
      si * sway,
      -co * sway,
      first,
      -si * sway,
      co * sway,
      second,
    ];
    const A = [-co / L, -si / L, 0, co / L, si / L, 0];
    const D = bendingRow((2 * m * g) / L, -m * g, -m * g);
    const { tangent, secant } = this.matrices;
    tangent.fill(0);
    secant.fill(0);
    this.resisting = SIX.map(() => 0);

    this.points.forEach(({ at: s, weight }, index) => {
      const at = this.pointAt(start, index);
      const B = bendingRow(
        (m * (2 * g + 6 * s * (1 - s))) / L,
        m * (1 + g - 2 * (2 + g) * s + 3 * s * s),
        m * (3 * s * s - 2 * (1 - g) * s - g),
      );
      const C = bendingRow(
        (m * (6 - 12 * s)) / (L * L),
        (m * (6 * s - 4 - 2 * g)) / L,
        (m * (6 * s - 2 + 2 * g)) / L,
      );
      const [a, b, c] = [dot(A, q), dot(B, q), dot(C, q)];
      const { axial, bending } = greenStrain(
        a,
        b,
        c,
        this.complete ? this.intact.EI / this.intact.EA : undefined,
      );
      [axial.value, bending.value, dot(D, q) - a * b - b ** 3 / 2].forEach((strain, k) => {
        trial[at + k] = strain + (this.updated ? committed[at + k] : 0);
      });
      this.section.respond(this.strainAt(trial, at), committed, trial, at + STRAINS, response);
      const { N, M } = response;
      const [V, w] = [GA * trial[at + 2], weight * L];
      const [e, k] = [axial, bending].map(({ slopes }) =>
        SIX.map((i) => slopes[0] * A[i] + slopes[1] * B[i] + slopes[2] * C[i]),
      );
      const [aa, bb, cc, ab, ac, bc] = SIX.map((i) => N * axial.second[i] + M * bending.second[i]);
      const y = SIX.map((i) => D[i] - b * A[i] - (a + 1.5 * b * b) * B[i]);
      for (const i of SIX) {
        this.resisting[i] += w * (N * e[i] + M * k[i] + V * y[i]);
        for (let j = 0; j <= i; j++) {
          const shared =
            aa * A[i] * A[j] +
            bb * B[i] * B[j] +
            cc * C[i] * C[j] +
            ab * (A[i] * B[j] + B[i] * A[j]) +
            ac * (A[i] * C[j] + C[i] * A[j]) +
            bc * (B[i] * C[j] + C[i] * B[j]) -
            V * (A[i] * B[j] + B[i] * A[j] + 3 * b * B[i] * B[j]) +
            GA * y[i] * y[j];
          const [ee, ek, kk] = [e[i] * e[j], e[i] * k[j] + k[i] * e[j], k[i] * k[j]];
          tangent[6 * i + j] +=
            w * (shared + response.axial * ee + response.coupling * ek + response.bending * kk);
          secant[6 * i + j] +=
            w *
            (shared + response.secantAxial * ee + response.secantCoupling * ek + response.secantBending * kk);
        }
      }
    });
    for (const i of SIX) forces[freedoms[i]] += this.resisting[i];
    this.axes = { cos: co, sin: si };
    const [x, y] = [
      length * cos + u[freedoms[3]] - u[freedoms[0]],
      length * sin + u[freedoms[4]] - u[freedoms[1]],
    ];
    const turn = Math.atan2(y * cos - x * sin, x * cos + y * sin);
    this.rotations = [Math.sin(u[freedoms[2]] - turn), Math.sin(u[freedoms[5]] - turn)];
  }

  stiffness(kind: Stiffness, matrix: Float64Array): void {
    for (const i of SIX) for (let j = 0; j <= i; j++) matrix[7 * i + j] = this.matrices[kind][6 * i + j];
  }

  report(state: Float64Array, start: number): BarReport {
    const {
      resisting: f,
      axes: { cos, sin },
    } = this;
    return {
      forces: [
        ...[0, 3].flatMap((k) => [cos * f[k] + sin * f[k + 1], cos * f[k + 1] - sin * f[k], f[k + 2]]),
        0,
        0,
        0,
      ],
      rotations: this.rotations,
      stations: this.points.map((point, index) => {
        const at = this.pointAt(start, index);
        return { ...point, strain: this.strainAt(state, at), state: at + STRAINS };
      }),
    };
  }

  private pointAt(start: number, index: number): number {
    return start + DISPLACEMENTS + index * (STRAINS + this.section.stateSize);
  }

  private strainAt(state: Float64Array, at: number): SectionStrain {
    return new SectionStrain().set(
      state[at],
      state[at + 1],
      Number.isFinite(this.intact.GA) ? state[at + 2] : NaN,
    );
  }
}
