import { sum } from '../../model/lists';
import { rootBetween } from '../linalg/roots';
import {
  type Ageing,
  type BentSection,
  concreteAbove,
  crackedStage,
  type Stage,
  uncrackedStage,
} from './cracked-stages';

export type CurvatureModel = 'ghali-favre' | 'debernardi';

/** The laws jump at the cracking moment. A ramp over this share of it makes them invertible. */
const RAMP = 0.002;

type Plane = Record<'stress' | 'steel' | 'curvature' | 'force', number>;

/** The mean curvature of a cracked member under moments of one sign, for one loading and one age. */
export class MeanCurvature {
  readonly uncracked: Stage;
  readonly cracked: Stage;
  private readonly section: BentSection;
  private readonly ageing: Ageing;
  private readonly model: CurvatureModel;
  /** The bars in tension in stage II, lumped at their centroid, and the others. */
  private readonly tie: { rigidity: number; depth: number; E: number };
  private readonly upperBars: BentSection['bars'];

  constructor(section: BentSection, ageing: Ageing, model: CurvatureModel) {
    [this.section, this.ageing, this.model] = [section, ageing, model];
    this.uncracked = uncrackedStage(section, ageing);
    this.cracked = crackedStage(section, ageing);
    const lower = section.bars.filter(({ depth }) => depth > Math.max(this.cracked.x, section.h / 2));
    const rigidity = sum(lower, ({ area, E }) => area * E);
    this.tie = {
      rigidity,
      depth: sum(lower, ({ area, E, depth }) => area * E * depth) / rigidity,
      E: rigidity / sum(lower, ({ area }) => area),
    };
    this.upperBars = section.bars.filter((bar) => !lower.includes(bar));
  }

  crackingMoment(fct: number): number {
    return (fct * this.uncracked.inertia) / (this.section.h - this.uncracked.x);
  }

  /** In stage II at loading; NaN with no bars on the tension side. */
  steelStrain(M: number): number {
    return (M * (this.tie.depth - this.cracked.x)) / (this.ageing.E * this.cracked.inertia);
  }

  steelStress(M: number): number {
    return this.tie.E * this.steelStrain(M);
  }

  /** `bond` is β1, and `duration` β2. */
  at(M: number, Mr: number, bond: number, duration: number): number {
    const first = this.uncracked.flexibility * M + this.uncracked.free;
    if (M <= Mr) return first;
    const mean = this.model === 'debernardi' ? this.debernardi(M, Mr, bond, duration) : NaN;
    const second = this.cracked.flexibility * M + this.cracked.free;
    const zeta = 1 - bond * duration * (Mr / M) ** 2;
    // Debernardi's equations have no root without a tie, or where shrinkage outweighs the moment.
    const curvature = Number.isNaN(mean) ? first + zeta * (second - first) : Math.max(mean, first);
    return first + (curvature - first) * Math.min(1, (M / Mr - 1) / RAMP);
  }

  /** Only the steel strain is interpolated; a plane mean section then balances the moment. */
  private debernardi(M: number, Mr: number, bond: number, duration: number): number {
    const { tie, cracked, uncracked, ageing } = this;
    if (tie.rigidity === 0) return NaN;
    const atCracking = this.steelStrain(Mr);
    const gap = atCracking - (Mr * (tie.depth - uncracked.x)) / (ageing.E * uncracked.inertia);
    const meanOf = (strain: number, beta: number): number => strain - (beta * gap * atCracking) / strain;
    const young = { ...ageing, phi: 0, shrinkage: 0 };
    const isYoung = ageing.phi === 0 && ageing.shrinkage === 0;
    const reach = [cracked.x / 2, this.section.h] as const;

    const meanStrain = meanOf(this.steelStrain(M), bond * (isYoung ? duration : 1));
    const x0 = rootBetween((x) => this.plane(M, x, 1, 0, young).steel - meanStrain, ...reach);
    const loaded = this.plane(M, x0, 1, 0, young);
    if (isYoung) return loaded.curvature;

    const stageTwo = (x: number): Plane =>
      this.plane(M, x, cracked.x, (-M * cracked.x) / cracked.inertia, ageing);
    const target = meanOf(stageTwo(rootBetween((x) => stageTwo(x).force, ...reach)).steel, bond * duration);
    const mean = (x: number): Plane => this.plane(M, x, x0, loaded.stress, ageing);
    return mean(rootBetween((x) => mean(x).steel - target, ...reach)).curvature;
  }

  /** The section that carries `M` with no stress at depth `x`, having had `stress0` at its face and none at `x0`. */
  private plane(
    M: number,
    x: number,
    x0: number,
    stress0: number,
    { E, phi, chi, shrinkage }: Ageing,
  ): Plane {
    const { depth: d, rigidity } = this.tie;
    const compliance = (1 + chi * phi) / E;
    const crept = (stress0 * (1 - chi) * phi) / E;
    const [area, first, second] = concreteAbove(this.section, x);
    // Moments about the tie: `lever` for a unit stress at the face, and `locked` from creep and shrinkage.
    let lever = d * area - first - (d * first - second) / x;
    let locked = 0;
    for (const bar of this.upperBars) {
      const arm = bar.area * (d - bar.depth);
      lever += arm * (bar.E * compliance - (bar.depth < x ? 1 : 0)) * (1 - bar.depth / x);
      locked += arm * bar.E * (crept * (1 - bar.depth / x0) + shrinkage);
    }
    const stress = -(M + locked) / lever;
    const strainAt = (y: number): number =>
      compliance * stress * (1 - y / x) + crept * (1 - y / x0) + shrinkage;
    const upper = sum(
      this.upperBars,
      (bar) => bar.area * (bar.E * strainAt(bar.depth) - stress * Math.max(0, 1 - bar.depth / x)),
    );
    const steel = strainAt(d);
    return {
      stress,
      steel,
      curvature: (steel - strainAt(0)) / d,
      force: stress * (area - first / x) + upper + rigidity * steel,
    };
  }
}
