import type { Point } from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import { LAYER_STATE, LayerResponse, type LayerLaw } from '../materials/layer-law';
import { addProducts } from './steel-sheets';

// A section's strains are (εx, εy, γxy, κx, κy, 2·κxy) at its centroid, and its forces (nx, ny, nxy, mx, my, mxy).
// Levels grow downwards. A stiffness is 18 numbers: the six of `addProducts`, for stretching, coupling and bending.

/** Concrete of one kind between two levels. */
export interface Course {
  top: number;
  bottom: number;
  /** The share of the plan that it fills; in a beam, its width. */
  width: number;
  law: LayerLaw;
  layers: number;
  /** Ribs and beams work along this direction alone. */
  along?: Point;
}

/** The concrete at some age, against that of its law. */
export interface Ageing {
  /** The strain under a sustained stress over the law's: 1 + φ. */
  compliance: number;
  /** Free strain, negative. */
  shrinkage: number;
  strength: number;
}

export const UNAGED: Ageing = { compliance: 1, shrinkage: 0, strength: 1 };

export interface Layer {
  z: number;
  area: number;
  law: LayerLaw;
  isAxial: boolean;
  /** Of twice the angle of an axial layer. */
  cos: number;
  sin: number;
}

/** What a pass over the layers leaves. */
export class SectionResponse {
  readonly forces = new Float64Array(6);
  readonly stiffness = new Float64Array(18);
  /** The strains less shrinkage, times the forces that they would cause in linear concrete; zero while it is linear. */
  linearWork = NaN;
  /** Only when history is kept. For the top face and then the bottom one: damage, and cos and sin of twice the angle of the crack's normal. */
  readonly cracks = new Float64Array(6);
}

/** Changes the answers of the layers before they are added up. */
export type LayerRule = (
  layers: readonly Layer[],
  responses: readonly LayerResponse[],
  strain: Float64Array,
) => void;

/** Pairs of layers stand at Gauss's points of their slice, which makes the uncracked inertia exact. */
function layersOf({ top, bottom, width, law, layers, along }: Course, centroid: number): Layer[] {
  const pairs = Math.max(1, Math.round(layers / 2));
  const slice = (bottom - top) / pairs;
  const [c, s] = along ?? [1, 0];
  return range(2 * pairs).map((layer) => ({
    z: top + slice * ((layer >> 1) + 0.5 + (layer & 1 ? 1 : -1) / Math.sqrt(12)) - centroid,
    area: (width * slice) / 2,
    law,
    isAxial: along !== undefined,
    cos: c * c - s * s,
    sin: 2 * c * s,
  }));
}

const turned = new Float64Array(6);

function addLayerStiffness(
  stiffness: Float64Array,
  { z, area }: Layer,
  out: LayerResponse,
  factor: number,
): void {
  const cc = (1 + out.cos) / 2;
  const ss = 1 - cc;
  const cs = out.sin / 2;
  for (let k = 0; k < 6; k++) turned[k] = 0;
  addProducts(turned, 0, out.firstModulus - out.coupling, cc, ss, cs);
  addProducts(turned, 0, out.secondModulus - out.coupling, ss, cc, -cs);
  addProducts(turned, 0, out.coupling, 1, 1, 0);
  addProducts(turned, 0, out.shearModulus, -out.sin, out.sin, out.cos);
  for (let k = 0; k < 6; k++) {
    const term = factor * area * turned[k];
    stiffness[k] += term;
    stiffness[6 + k] += term * z;
    stiffness[12 + k] += term * z * z;
  }
}

/** Writes stiffness · strain. */
export function applyStiffness(C: Float64Array, strain: Float64Array, forces: Float64Array): void {
  const x = strain[0];
  const y = strain[1];
  const s = strain[2];
  const kx = strain[3];
  const ky = strain[4];
  const ks = strain[5];
  for (let at = 0, k = 0; at < 6; at += 3, k += 6) {
    forces[at] = C[k] * x + C[k + 3] * y + C[k + 4] * s + C[k + 6] * kx + C[k + 9] * ky + C[k + 10] * ks;
    forces[at + 1] =
      C[k + 3] * x + C[k + 1] * y + C[k + 5] * s + C[k + 9] * kx + C[k + 7] * ky + C[k + 11] * ks;
    forces[at + 2] =
      C[k + 4] * x + C[k + 5] * y + C[k + 2] * s + C[k + 10] * kx + C[k + 11] * ky + C[k + 8] * ks;
  }
}

/** The concrete of a plate or a beam. One object serves all the elements of a zone, which keep their own history. */
export class LayeredSection {
  readonly centroid: number;
  readonly top: number;
  readonly bottom: number;
  readonly layers: Layer[];
  /** A mark that it has left the linear range, then the history of each layer. */
  readonly stateSize: number;
  ageing = UNAGED;
  private readonly linear = new Float64Array(18);
  private readonly linearStrain: number;
  private readonly plate: number;
  private readonly responses: LayerResponse[];
  private readonly scaled = new Float64Array(6);

  /** An elastic section never leaves its first slope. */
  constructor(courses: readonly Course[], isElastic = false) {
    const area = ({ top, bottom, width }: Course): number => width * (bottom - top);
    this.centroid =
      sum(courses, (course) => (area(course) * (course.top + course.bottom)) / 2) / sum(courses, area);
    this.top = Math.min(...courses.map(({ top }) => top));
    this.bottom = Math.max(...courses.map(({ bottom }) => bottom));
    this.layers = courses.flatMap((course) => layersOf(course, this.centroid)).sort((a, b) => a.z - b.z);
    this.stateSize = 1 + (isElastic ? 0 : LAYER_STATE * this.layers.length);
    this.linearStrain = isElastic ? Infinity : Math.min(...courses.map(({ law }) => law.linearStrain));
    this.plate = Math.max(...courses.map(({ law, along }) => (along ? 0 : law.nu)));
    this.responses = this.layers.map(({ cos, sin }) =>
      Object.assign(new LayerResponse(), {
        cos,
        sin,
        second: 0,
        shear: 0,
        secondModulus: 0,
        coupling: 0,
        shearModulus: 0,
      }),
    );
    this.layers.forEach((layer, index) => {
      const { E, nu } = layer.law;
      const modulus = E / (1 - nu * nu);
      const moduli = layer.isAxial
        ? { firstModulus: E }
        : {
            firstModulus: modulus,
            secondModulus: modulus,
            coupling: nu * modulus,
            shearModulus: E / (2 + 2 * nu),
          };
      addLayerStiffness(this.linear, layer, Object.assign(this.responses[index], moduli), 1);
    });
  }

  /** `pass` says what is wanted beyond the forces. */
  respond(
    strain: Float64Array,
    state: Float64Array,
    at: number,
    pass: 'forces' | 'stiffness' | 'keep',
    out: SectionResponse,
    rule?: LayerRule,
  ): void {
    const { scaled, linear } = this;
    const { compliance, shrinkage, strength } = this.ageing;
    const { forces, stiffness, cracks } = out;
    const scale = 1 / (compliance * strength);
    for (let k = 0; k < 6; k++) scaled[k] = (k < 2 ? strain[k] - shrinkage : strain[k]) * scale;
    applyStiffness(linear, scaled, forces);
    if (pass === 'keep') for (let k = 0; k < 6; k++) cracks[k] = 0;
    const isPlain =
      this.linearStrain === Infinity ||
      (!rule && state[at] === 0 && this.isLinear(this.top) && this.isLinear(this.bottom));
    if (isPlain) {
      for (let k = 0; k < 6; k++) forces[k] *= strength;
      if (pass === 'stiffness') for (let k = 0; k < 18; k++) stiffness[k] = linear[k] / compliance;
      out.linearWork = 0;
      return;
    }
    let linearWork = 0;
    for (let k = 0; k < 6; k++) linearWork += forces[k] * scaled[k];
    this.answer(state, at, pass === 'keep');
    rule?.(this.layers, this.responses, strain);
    this.addUp(forces, strength);
    if (pass === 'stiffness') {
      for (let k = 0; k < 18; k++) stiffness[k] = 0;
      for (let k = 0; k < this.layers.length; k++)
        addLayerStiffness(stiffness, this.layers[k], this.responses[k], 1 / compliance);
    }
    out.linearWork = (linearWork * strength) / scale;
    if (pass === 'keep') this.readCracks(state, at, cracks);
  }

  private isLinear(level: number): boolean {
    const { scaled, plate: nu } = this;
    const z = level - this.centroid;
    const x = scaled[0] + z * scaled[3];
    const y = scaled[1] + z * scaled[4];
    const shear = scaled[2] + z * scaled[5];
    const mean = Math.abs(x + y) / 2;
    const radius = Math.sqrt((x - y) * (x - y) + shear * shear) / 2;
    return Math.max(mean + radius, mean / (1 - nu) + radius / (1 + nu)) <= this.linearStrain;
  }

  private answer(state: Float64Array, start: number, keep: boolean): void {
    const { scaled, layers, responses } = this;
    for (let k = 0, at = start + 1; k < layers.length; k++, at += LAYER_STATE) {
      const { z, law, isAxial, cos, sin } = layers[k];
      const x = scaled[0] + z * scaled[3];
      const y = scaled[1] + z * scaled[4];
      const shear = scaled[2] + z * scaled[5];
      if (isAxial) law.axial((x + y + (x - y) * cos + shear * sin) / 2, state, at, keep, responses[k]);
      else law.plane(x, y, shear, state, at, keep, responses[k]);
    }
  }

  private addUp(forces: Float64Array, strength: number): void {
    const { layers, responses } = this;
    for (let k = 0; k < 6; k++) forces[k] = 0;
    for (let k = 0; k < layers.length; k++) {
      const { first, second, shear, cos, sin } = responses[k];
      const { z } = layers[k];
      const area = layers[k].area * strength;
      const mean = (area * (first + second)) / 2;
      const half = area * (((first - second) / 2) * cos - shear * sin);
      const twist = area * (((first - second) / 2) * sin + shear * cos);
      forces[0] += mean + half;
      forces[1] += mean - half;
      forces[2] += twist;
      forces[3] += (mean + half) * z;
      forces[4] += (mean - half) * z;
      forces[5] += twist * z;
    }
  }

  /** Each face shows the worse of its two outer layers, which in ribs of two directions lie side by side. */
  private readCracks(state: Float64Array, at: number, cracks: Float64Array): void {
    const { responses } = this;
    for (let k = at + 1; k < at + this.stateSize && state[at] === 0; k++) if (state[k] !== 0) state[at] = 1;
    for (let face = 0; face < 2; face++) {
      const outer = responses[face * (responses.length - 1)];
      const inner = responses[face === 0 ? 1 : responses.length - 2];
      const worse = inner.damage > outer.damage ? inner : outer;
      cracks[3 * face] = worse.damage;
      cracks[3 * face + 1] = worse.cos;
      cracks[3 * face + 2] = worse.sin;
    }
  }
}
