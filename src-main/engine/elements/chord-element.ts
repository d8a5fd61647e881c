import type { Stiffness } from '../analyses/structure';
import { BASIC, type BarBehaviour, BasicResponse, type Rigidities, shearRatio } from './bar-behaviour';
import type { BarElement, BarReport, Histories } from './bar-element';
import type { BarPlacement } from './bar-placement';

export interface ChordOptions {
  /** The chord follows the nodes, so a rigid motion of any size strains nothing. Frames only. */
  corotational: boolean;
  /** Bending shortens the chord, which lets a coarse mesh buckle at the right load. */
  bowing: boolean;
  intact: Rigidities;
  GJ: number;
}

/** A spring this share of EI/L holds a grillage's node that only released ends reach. */
const KINK = 1e-9;

const basic = new Float64Array(BASIC * BASIC);
const product = new Float64Array(BASIC * 10);

const wrapped = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** Places any bar behaviour in a frame or a grillage, through the deformations that it has from its chord. */
export class ChordElement implements BarElement {
  readonly placement: BarPlacement;
  readonly stateSize: number;
  readonly spanMoments?: Float64Array;
  private readonly behaviour: BarBehaviour;
  private readonly options: ChordOptions;
  private readonly deformations = new Float64Array(BASIC);
  private readonly response = new BasicResponse();
  /** The slopes of the deformations with the freedoms, row by row. */
  private readonly slopes: Float64Array;
  /** Torsion, and the springs at kinks. */
  private readonly springs: { row: Float64Array; stiffness: number; force: number }[];
  /** The chord's direction and length, and the slopes of its shortening with the end rotations. */
  private readonly chord: { cos: number; sin: number; length: number; bow1: number; bow2: number };
  /** The shortening is (own·θ1² + 2·mixed·θ1·θ2 + own·θ2²)/2. */
  private readonly bow: { own: number; mixed: number };

  constructor(placement: BarPlacement, behaviour: BarBehaviour, options: ChordOptions) {
    const { length: L, cos, sin, kind, kinks } = placement;
    [this.placement, this.behaviour, this.options] = [placement, behaviour, options];
    this.stateSize = behaviour.stateSize;
    if (behaviour.lumped) this.spanMoments = new Float64Array(2);
    const rows = [
      [-1, 0, 0, 1],
      [0, 1 / L, 1, 0, -1 / L],
      [0, 1 / L, 0, 0, -1 / L, 1],
      [0, 0, 0, 0, 0, 0, 1],
    ];
    this.slopes = Float64Array.from(rows.flatMap((row) => [...placement.toGlobal(row)]));
    const torsion = {
      row: placement.toGlobal([0, 0, 0, 0, 0, 0, 0, -1, 1]),
      stiffness: options.GJ / L,
      force: 0,
    };
    const hinges = kinks.map((row) => ({ row, stiffness: (KINK * options.intact.EI) / L, force: 0 }));
    this.springs = kind === 'grillage' ? [torsion, ...hinges] : [];
    this.chord = { cos, sin, length: L, bow1: 0, bow2: 0 };
    const scale = options.corotational && options.bowing ? L : 0;
    const swaying = 1 / (20 * (1 + 2 * shearRatio(options.intact)) ** 2);
    this.bow = { own: scale * (swaying + 1 / 12), mixed: scale * (swaying - 1 / 12) };
  }

  trial(u: Float64Array, forces: Float64Array, { committed, trial }: Histories, at: number): void {
    const { deformations: v, slopes, spanMoments } = this;
    const { freedoms } = this.placement;
    const n = freedoms.length;
    const q = this.response.forces;
    if (this.options.corotational) this.followChord(u);
    else {
      for (let k = 0; k < BASIC; k++) {
        let total = 0;
        for (let i = 0; i < n; i++) total += slopes[k * n + i] * u[freedoms[i]];
        v[k] = total;
      }
    }
    if (spanMoments) this.turnBySpan(spanMoments, -1);
    this.behaviour.respond(v, committed, trial, at, this.response);
    if (spanMoments) {
      this.turnBySpan(spanMoments, 1);
      q[1] += spanMoments[0];
      q[2] += spanMoments[1];
    }
    for (let i = 0; i < n; i++)
      forces[freedoms[i]] +=
        slopes[i] * q[0] + slopes[n + i] * q[1] + slopes[2 * n + i] * q[2] + slopes[3 * n + i] * q[3];
    for (const spring of this.springs) {
      let turn = 0;
      for (let i = 0; i < n; i++) turn += spring.row[i] * u[freedoms[i]];
      spring.force = spring.stiffness * turn;
      for (let i = 0; i < n; i++) forces[freedoms[i]] += spring.row[i] * spring.force;
    }
  }

  stiffness(kind: Stiffness, matrix: Float64Array): void {
    const { slopes, bow, response } = this;
    const n = this.placement.freedoms.length;
    const own = kind === 'tangent' ? response.tangent : response.secant;
    for (let a = 0; a < BASIC; a++)
      for (let b = 0; b < BASIC; b++) basic[a * BASIC + b] = (own[a * BASIC + b] + own[b * BASIC + a]) / 2;
    basic[5] += response.forces[0] * bow.own;
    basic[10] += response.forces[0] * bow.own;
    basic[6] = basic[9] += response.forces[0] * bow.mixed;
    for (let i = 0; i < n; i++) {
      const b0 = slopes[i];
      const b1 = slopes[n + i];
      const b2 = slopes[2 * n + i];
      const b3 = slopes[3 * n + i];
      for (let a = 0; a < 16; a += BASIC)
        product[i * BASIC + a / BASIC] =
          basic[a] * b0 + basic[a + 1] * b1 + basic[a + 2] * b2 + basic[a + 3] * b3;
      for (let j = 0, k = 0; j <= i; j++, k += BASIC)
        matrix[i * n + j] = b0 * product[k] + b1 * product[k + 1] + b2 * product[k + 2] + b3 * product[k + 3];
    }
    for (const { row, stiffness } of this.springs)
      for (let i = 0; i < n; i++)
        for (let j = 0; j <= i; j++) matrix[i * n + j] += stiffness * row[i] * row[j];
    if (this.options.corotational) this.addTurningChord(matrix);
  }

  report(state: Float64Array, at: number): BarReport {
    const { deformations: v, behaviour, chord } = this;
    const q = this.response.forces;
    const N = q[0];
    const M1 = q[1] + N * chord.bow1;
    const M2 = q[2] + N * chord.bow2;
    const V = (M1 + M2) / chord.length;
    const T = this.springs.at(0)?.force ?? 0;
    return {
      forces: [-N, V, M1, N, -V, M2, 0, -T, T],
      rotations: [v[1], v[2]],
      stations: behaviour.stations(v, state, at),
      hinges: behaviour.hinges?.(state, at),
    };
  }

  /** Adds the end rotations that these moments would give the intact bar. */
  private turnBySpan(moments: Float64Array, sign: number): void {
    const { length, EI, GA } = this.options.intact;
    for (let end = 0; end < 2; end++) {
      const bending = (length * (2 * moments[end] - moments[1 - end])) / (6 * EI);
      this.deformations[1 + end] += sign * (bending + (moments[0] + moments[1]) / (GA * length));
    }
  }

  private followChord(u: Float64Array): void {
    const { deformations: v, slopes, chord, bow } = this;
    const { freedoms, length: L, cos, sin } = this.placement;
    const du = u[freedoms[3]] - u[freedoms[0]];
    const dv = u[freedoms[4]] - u[freedoms[1]];
    const along = du * cos + dv * sin;
    const across = dv * cos - du * sin;
    const length = (chord.length = Math.sqrt((L + along) ** 2 + across * across));
    const c = (chord.cos = (L * cos + du) / length);
    const s = (chord.sin = (L * sin + dv) / length);
    const turn = Math.atan2(across, L + along);
    v[1] = wrapped(u[freedoms[2]] - turn);
    v[2] = wrapped(u[freedoms[5]] - turn);
    chord.bow1 = bow.own * v[1] + bow.mixed * v[2];
    chord.bow2 = bow.mixed * v[1] + bow.own * v[2];
    v[0] =
      ((2 * L + along) * along + across * across) / (length + L) +
      (chord.bow1 * v[1] + chord.bow2 * v[2]) / 2;
    v[3] = u[freedoms[6]];
    for (let i = 0; i < 2; i++) {
      const byTurn = (i === 0 ? -s : c) / length;
      slopes[7 + i] = slopes[14 + i] = byTurn;
      slopes[10 + i] = slopes[17 + i] = -byTurn;
      slopes[i] = (chord.bow1 + chord.bow2) * byTurn - (i === 0 ? c : s);
      slopes[3 + i] = -slopes[i];
    }
    slopes[2] = chord.bow1;
    slopes[5] = chord.bow2;
  }

  private addTurningChord(matrix: Float64Array): void {
    const { cos: c, sin: s, length, bow1, bow2 } = this.chord;
    const q = this.response.forces;
    const axial = q[0] / length;
    const shear = (q[1] + q[2] + q[0] * (bow1 + bow2)) / (length * length);
    const xx = axial * s * s - 2 * shear * c * s;
    const xy = shear * (c * c - s * s) - axial * c * s;
    const yy = axial * c * c + 2 * shear * c * s;
    for (let row = 0; row <= 3; row += 3) {
      for (let column = 0; column <= row; column += 3) {
        const [at, sign] = [7 * row + column, row === column ? 1 : -1];
        matrix[at] += sign * xx;
        matrix[at + 1] += sign * xy;
        matrix[at + 7] += sign * xy;
        matrix[at + 8] += sign * yy;
      }
    }
  }
}
