import type { GaussPoint } from '../linalg/gauss';
import { type Section, SectionResponse, SectionStrain } from '../sections/section';
import {
  type BarBehaviour,
  type BasicResponse,
  type Rigidities,
  shearRatio,
  type Station,
} from './bar-behaviour';

const strain = new SectionStrain();
const response = new SectionResponse();

/** For each point: its weight, and the strains from a unit axial mode and from each unit end rotation. */
const PER_POINT = 4;

/**
 * A displacement-based bar with sections along it. The interpolation is that of the intact Timoshenko bar, which
 * does not lock. Shear stays elastic, and acts on the fibres only by damaging them (Branco, 2002).
 */
export class DistributedBar implements BarBehaviour {
  readonly stateSize: number;
  private readonly section: Section;
  private readonly points: readonly GaussPoint[];
  private readonly shapes: Float64Array;
  private readonly length: number;
  /** The shear strain from a unit rotation of either end; NaN under Bernoulli's theory. */
  private readonly shear: number;
  private readonly shearStiffness: number;

  constructor(section: Section, rigidities: Rigidities, points: readonly GaussPoint[]) {
    const { length, GA } = rigidities;
    const g = shearRatio(rigidities);
    const scale = 1 / ((1 + 2 * g) * length);
    this.section = section;
    this.points = points;
    this.length = length;
    this.stateSize = points.length * section.stateSize;
    this.shear = g > 0 ? -g / (1 + 2 * g) : NaN;
    this.shearStiffness = g > 0 ? GA * length * this.shear ** 2 : 0;
    this.shapes = Float64Array.from(
      points.flatMap(({ at, weight }) => [
        weight * length,
        (1 - 2 * at) / length,
        (6 * at - 4 - 2 * g) * scale,
        (6 * at - 2 + 2 * g) * scale,
      ]),
    );
  }

  respond(
    v: Float64Array,
    committed: Float64Array,
    trial: Float64Array,
    start: number,
    out: BasicResponse,
  ): void {
    const { section, shapes, shear, shearStiffness } = this;
    const { forces, tangent, secant } = out;
    const a = 1 / this.length;
    const byShear = shearStiffness > 0 ? shear : 0;
    for (let i = 0; i < 16; i++) tangent[i] = secant[i] = 0;
    forces[0] = forces[3] = 0;
    forces[1] = forces[2] = shearStiffness * (v[1] + v[2]);
    for (let p = 0, at = start; p < shapes.length; p += PER_POINT, at += section.stateSize) {
      const w = shapes[p];
      const b = shapes[p + 1];
      const c1 = shapes[p + 2];
      const c2 = shapes[p + 3];
      strain.set(a * v[0] + b * v[3], c1 * v[1] + c2 * v[2], shear * (v[1] + v[2]));
      section.respond(strain, committed, trial, at, response);
      forces[0] += w * a * response.N;
      forces[1] += w * c1 * response.M;
      forces[2] += w * c2 * response.M;
      forces[3] += w * b * response.N;

      const { axial, coupling, couplingBack, bending, secantAxial, secantCoupling, secantBending } = response;
      const [nShear, mShear] = [byShear * response.axialByShear, byShear * response.bendingByShear];
      for (let column = 0; column < 4; column++) {
        // The strains from this column's deformation, then the changes of N and M.
        const e = column === 0 ? a : column === 3 ? b : 0;
        const k = column === 1 ? c1 : column === 2 ? c2 : 0;
        const bends = column === 1 || column === 2;
        const dN = w * (axial * e + coupling * k + (bends ? nShear : 0));
        const dM = w * (couplingBack * e + bending * k + (bends ? mShear : 0));
        tangent[column] += a * dN;
        tangent[4 + column] += c1 * dM;
        tangent[8 + column] += c2 * dM;
        tangent[12 + column] += b * dN;
        const sN = w * (secantAxial * e + secantCoupling * k);
        const sM = w * (secantCoupling * e + secantBending * k);
        secant[column] += a * sN;
        secant[4 + column] += c1 * sM;
        secant[8 + column] += c2 * sM;
        secant[12 + column] += b * sN;
      }
    }
    for (let row = 4; row <= 8 && shearStiffness > 0; row += 4) {
      for (let i = row + 1; i <= row + 2; i++) {
        tangent[i] += shearStiffness;
        secant[i] += shearStiffness;
      }
    }
  }

  stations(v: Float64Array, _state: Float64Array, start: number): Station[] {
    return this.points.map(({ at, weight }, index) => {
      const b = this.shapes[index * PER_POINT + 1];
      const c1 = this.shapes[index * PER_POINT + 2];
      const c2 = this.shapes[index * PER_POINT + 3];
      const axial = v[0] / this.length + b * v[3];
      return {
        at,
        weight,
        strain: new SectionStrain().set(axial, c1 * v[1] + c2 * v[2], this.shear * (v[1] + v[2])),
        state: start + index * this.section.stateSize,
      };
    });
  }
}
