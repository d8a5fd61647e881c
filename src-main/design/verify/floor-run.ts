import { Newton, type NewtonOptions } from '../../engine/analyses/newton';
import { LoadControl } from '../../engine/analyses/static-control';
import type { Stiffness } from '../../engine/analyses/structure';
import { FREEDOMS } from '../../engine/elements/layered-triangles';
import type { LayeredPlate } from '../../engine/analyses/layered-plate';
import type { Ageing } from '../../engine/sections/layered-section';
import { unique } from '../../model/lists';
import type { MaterialModel } from './model/floor-model';
import type { MemberSection } from './model/floor-sections';

export const PLATE_NEWTON: NewtonOptions = {
  tolerance: 2e-3,
  measure: 'energy',
  strategies: [
    { stiffness: 'tangent', iterations: 60, refactorEvery: 10, memory: 8 },
    { stiffness: 'tangent', iterations: 60, refactorEvery: 3, backtracks: 4 },
  ],
  cuts: 4,
};

/** A step starts with the last factor if the step before was this easy, and creep has grown by less than this. */
const REUSE = { iterations: 6, compliance: 1.3 };

export const deflectionsOf = ({ moved, mesh }: LayeredPlate): Float64Array =>
  new Float64Array(mesh.nodes).map((_, node) => moved[FREEDOMS * node]);

/** Takes a floor from one load and age to the next, keeping its cracks. */
export class FloorRun {
  readonly plate: LayeredPlate;
  readonly newton: Newton;
  private readonly members: MemberSection[];
  private held: Float64Array;
  /** Of each member when the factor was made; absent when the next step needs a new one. */
  private factorCompliances?: number[];

  constructor({ plate, members }: MaterialModel) {
    this.plate = plate;
    this.members = unique(members);
    this.newton = new Newton(plate, PLATE_NEWTON);
    this.held = new Float64Array(plate.size);
  }

  /** False if it does not converge. Load and ageing change together, so that cutting a step cuts both. */
  reach(nodalLoads: Float64Array, ageing?: (member: MemberSection) => Ageing): boolean {
    const { plate, newton, held, members } = this;
    const target = plate.mesh.equations.loadVector(nodalLoads);
    const ends = members.map((member) => [member.section.ageing, ageing?.(member) ?? member.section.ageing]);
    plate.age = (share) =>
      ends.forEach(([from, to], index) => {
        const between = (name: keyof Ageing): number => from[name] + share * (to[name] - from[name]);
        members[index].section.ageing = {
          compliance: between('compliance'),
          shrinkage: between('shrinkage'),
          strength: between('strength'),
        };
      });
    newton.state.restartFactor();
    const control = new AgeingControl(plate, { held, growing: target.map((force, at) => force - held[at]) });
    const compliances = ends.map(([, to]) => to.compliance);
    control.hasFactor =
      this.factorCompliances?.every(
        (then, index) => Math.abs(Math.log(compliances[index] / then)) < Math.log(REUSE.compliance),
      ) ?? false;
    const before = { iterations: newton.counts.iterations, factorisations: plate.factorisations };
    const failure = newton.advance(control, 1);
    if (plate.factorisations > before.factorisations) this.factorCompliances = compliances;
    if (newton.counts.iterations - before.iterations > REUSE.iterations) this.factorCompliances = undefined;
    this.held = target;
    return failure === undefined;
  }
}

/** The factor ages the concrete too, so the resisting forces change as a step begins. */
class AgeingControl extends LoadControl {
  /** The structure's last factor serves the first iterations. */
  hasFactor = false;

  override factorize(stiffness: Stiffness): boolean {
    const isKept = this.hasFactor;
    this.hasFactor = false;
    return isKept || super.factorize(stiffness);
  }

  override begin(state: Newton['state'], target: number): void {
    super.begin(state, target);
    this.structure.trial(state.displacements, state.forces, target);
  }
}
