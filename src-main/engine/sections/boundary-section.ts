import { range } from '../../model/lists';
import { LawResponse, type UniaxialLaw } from '../materials/law';
import type { Strip } from './fibre-layout';
import { FibreSection, type Fibre } from './fibre-section';
import type { SectionResponse, SectionStrain } from './section';

/** A fibre that stands for the modulus around it: `first` and `second` are the moments of its area. */
export interface Boundary extends Fibre {
  first: number;
  second: number;
}

export function boundariesOf({ b, bottom, top }: Strip, layers: number): Boundary[] {
  const t = (top - bottom) / layers;
  return range(layers + 1).map((index) => {
    const y = bottom + index * t;
    const boundary = { y, area: 0, first: 0, second: 0 };
    for (const other of [...(index > 0 ? [y - t] : []), ...(index < layers ? [y + t] : [])]) {
      boundary.area += (b * t) / 2;
      boundary.first += (b * t * (2 * y + other)) / 6;
      boundary.second += (b * t * (3 * y * y + 2 * y * other + other * other)) / 12;
    }
    return boundary;
  });
}

const fibre = new LawResponse();

/**
 * F. A. Araújo's (2003) layers: the secant modulus is found at their boundaries and is linear through each.
 * A fibre without moments is a bar.
 */
export class BoundarySection extends FibreSection {
  private readonly parts: readonly { law: UniaxialLaw; boundaries: Boundary[] }[];

  constructor(groups: readonly { law: UniaxialLaw; fibres: readonly (Fibre | Boundary)[] }[]) {
    super(groups);
    this.parts = groups.map(({ law, fibres }) => ({
      law,
      boundaries: fibres.map((each) => ({ first: NaN, second: NaN, ...each })),
    }));
  }

  override respond(
    { axial, curvature }: SectionStrain,
    committed: Float64Array,
    trial: Float64Array,
    start: number,
    out: SectionResponse,
  ): void {
    out.N = out.M = out.axial = out.coupling = out.couplingBack = out.bending = 0;
    out.secantAxial = out.secantCoupling = out.secantBending = out.axialByShear = out.bendingByShear = 0;
    let at = start;
    for (const { law, boundaries } of this.parts) {
      for (const { y, area, first, second } of boundaries) {
        const strain = axial - y * curvature;
        law.respond(strain, committed, trial, at, fibre);
        at += law.stateSize;
        const isBar = Number.isNaN(first);
        const [S, I] = isBar ? [y * area, y * y * area] : [first, second];
        const modulus = isBar ? fibre.tangent : fibre.secant;
        const force = area * axial - S * curvature;
        const moment = I * curvature - S * axial;
        // The slope of the secant modulus with the strain of the boundary.
        const rate = fibre.tangent === modulus ? 0 : (fibre.tangent - modulus) / strain;
        out.N += isBar ? fibre.stress * area : modulus * force;
        out.M += isBar ? -fibre.stress * S : modulus * moment;
        out.axial += modulus * area + rate * force;
        out.coupling -= modulus * S + rate * force * y;
        out.couplingBack += rate * moment - modulus * S;
        out.bending += modulus * I - rate * moment * y;
        out.secantAxial += fibre.secant * area;
        out.secantCoupling -= fibre.secant * S;
        out.secantBending += fibre.secant * I;
      }
    }
  }
}
