import type { ElementState, ProbeValues } from '../../model/frames/frame-results';
import { clamp, maxBy, minBy, sum } from '../../model/lists';
import { CM2, MPA } from '../../model/units';
import type { Station } from '../elements/bar-behaviour';
import { CurvatureSection } from '../sections/curvature-section';
import type { FibreSection, FibreState } from '../sections/fibre-section';
import { SectionResponse } from '../sections/section';
import { sectionalDamage } from '../sections/sectional-damage';
import type { FrameBar } from './frame-bars';
import type { FrameStructure } from './frame-structure';
import type { PreparedSection } from './prepared-section';

const BANDS = 10;
/** The lever arm of the truss over the depth: 0.9·d, with d as 0.9·h. */
const LEVER = 0.81;

/** What a committed section looks like. */
interface SectionState {
  response: SectionResponse;
  loss: number;
  storedEnergy: number;
  /** `damage` is the one that acts under the present stress; `largest` stays when a crack closes. */
  solids: (FibreState & { damage: number; largest: number })[];
  bars: FibreState[];
  steelStress?: number;
  yielded: boolean;
  crackWidth?: number;
}

/** Seven digits are more than a picture needs, and make results a third of the size. */
export const rounded = (value: number): number => {
  if (value === 0 || !Number.isFinite(value)) return 0;
  const power = 6 - Math.floor(Math.log10(Math.abs(value)));
  return power > 22 || power < 0 ? Math.round(value) : Math.round(value * 10 ** power) / 10 ** power;
};

function fibreStates(
  section: FibreSection,
  { parts }: PreparedSection,
  station: Station,
  state: Float64Array,
): Omit<SectionState, 'response' | 'loss'> {
  const found: Omit<SectionState, 'response' | 'loss'> = {
    storedEnergy: 0,
    solids: [],
    bars: [],
    yielded: false,
  };
  for (const fibre of section.describe(station.strain, state, station.state)) {
    const [{ law }, { material, isBar }] = [section.groups[fibre.group], parts[fibre.group]];
    found.storedEnergy += fibre.area * law.storedEnergy(fibre.strain, fibre.stress, state, fibre.at);
    if (material.law === 'steel') {
      found.steelStress = Math.max(found.steelStress ?? 0, fibre.stress / MPA);
      found.yielded ||= state[fibre.at + 1] > 0;
    }
    if (isBar) found.bars.push(fibre);
    else {
      const [pulled, pushed] = (['tension', 'compression'] as const).map((side) =>
        law.damage(state, fibre.at, side),
      );
      found.solids.push({
        ...fibre,
        damage: fibre.stress >= 0 ? pulled : pushed,
        largest: Math.max(pulled, pushed),
      });
    }
  }
  return found;
}

function sectionState(
  { model, histories }: FrameStructure,
  prepared: PreparedSection,
  station: Station,
): SectionState {
  const { section, given, EI } = prepared;
  const response = new SectionResponse();
  const own = histories.committed.slice(station.state, station.state + section.stateSize);
  section.respond(station.strain, own, own.slice(), 0, response);
  const loss = clamp(
    1 - (response.secantBending - response.secantCoupling ** 2 / response.secantAxial) / EI,
    0,
    1,
  );
  if (!(section instanceof CurvatureSection))
    return { response, loss, ...fibreStates(section, prepared, station, histories.committed) };

  const { zeta, steelStress, steelStrain } = section.describe(response.M, own, 0);
  const strengths = given.bars
    .map(({ material: name }) => model.materials[name])
    .map((each) => (each.law === 'steel' ? each.fy : Infinity));
  return {
    response,
    loss,
    storedEnergy: (response.N ** 2 / response.secantAxial + response.M ** 2 / response.secantBending) / 2,
    solids: [],
    bars: [],
    steelStress: steelStress / MPA || 0,
    // A crack that no bar crosses has no stress to give, and is as bad as a yielded one.
    yielded: !(steelStress / MPA <= Math.min(...strengths)),
    crackWidth: given.cracking.spacing && given.cracking.spacing * zeta * (steelStrain || 0),
  };
}

function bandsOf({ shape }: PreparedSection, states: SectionState[]): string {
  const worst = new Array<number>(BANDS).fill(-1);
  for (const { y, largest } of states.flatMap(({ solids }) => solids)) {
    const band = clamp(Math.floor((BANDS * (y - shape.bottom)) / (shape.top - shape.bottom)), 0, BANDS - 1);
    worst[band] = Math.max(worst[band], largest);
  }
  return worst
    .map((damage, band) =>
      Math.round(9 * Math.max(0, damage < 0 ? Math.max(worst[band - 1] ?? 0, worst[band + 1] ?? 0) : damage)),
    )
    .join('');
}

/** The shear that the damaged concrete no longer carries (Neves, 2000; Branco, 2002). It is only an indication. */
function stirrupsOf(
  { given, shape, GA }: PreparedSection,
  shear: number,
  worst: SectionState,
  addedUpStrain?: number,
): Partial<ElementState> {
  const { w0 } = sectionalDamage(worst.solids, 1);
  const concrete = (1 - w0) * (addedUpStrain === undefined ? shear : GA * Math.abs(addedUpStrain));
  const stirrupShear = rounded(clamp(shear - concrete, 0, shear));
  const area = (given.stirrups ?? 0) * CM2 * LEVER * (shape.top - shape.bottom);
  const web = Math.min(...shape.strips.map(({ b }) => b)) * LEVER * (shape.top - shape.bottom);
  const [stirrupStress, trussStress] = [stirrupShear, shear].map((force) => rounded(force / area / MPA));
  return {
    stirrupShear,
    strutStress: rounded((2 * shear) / web / MPA),
    ...(area > 0 && { stirrupStress, trussStress }),
  };
}

export function barState(
  structure: FrameStructure,
  bar: FrameBar,
  at: number,
): { state: ElementState; storedEnergy: number } {
  const { prepared, element } = bar;
  const report = element.report(structure.histories.committed, bar.at);
  const span = structure.spanLoads(bar, at);
  const f = report.forces.map((force, k) => rounded(force - span[k]));
  const state: ElementState = {
    N: structure.model.kind === 'grillage' ? [-f[7], f[8]] : [-f[0], f[3]],
    V: [f[1], -f[4]],
    M: [-f[2], f[5]],
    rotations: [rounded(report.rotations[0]), rounded(report.rotations[1])],
    damage: 0,
  };
  const { length } = element.placement;
  if (report.hinges) {
    const elastic = sum(
      [0, 1],
      (end) =>
        report.forces[2 + 3 * end] * (report.rotations[end] - (report.hinges?.[end].plasticRotation ?? 0)),
    );
    const damage = Math.max(report.hinges[0].damage, report.hinges[1].damage);
    return {
      state: { ...state, damage, hinges: report.hinges },
      storedEnergy: (elastic + (report.forces[3] ** 2 * length) / prepared.EA) / 2,
    };
  }
  if (bar.rigid) return { state, storedEnergy: 0 };

  const states = report.stations.map((station) => sectionState(structure, prepared, station));
  const worst = maxBy(states, ({ loss }) => loss) ?? states[0];
  const largest = (key: 'steelStress' | 'crackWidth'): number | undefined =>
    worst[key] === undefined ? undefined : rounded(Math.max(...states.map((each) => each[key] ?? 0)));
  Object.assign(state, {
    damage: rounded(worst.loss),
    steelStress: largest('steelStress'),
    crackWidth: largest('crackWidth'),
  });
  if (states.some(({ yielded }) => yielded)) state.yielded = true;
  const { shear } = report.stations[0].strain;
  if (states.some(({ solids }) => solids.some(({ largest }) => largest > 0))) {
    const half = (side: number): SectionState[] =>
      states.filter((_, k) => side * (report.stations[k].at - 0.5) >= 0);
    const isAddedUp = structure.model.members[bar.member].element === 'end-sections' && !Number.isNaN(shear);
    state.bands = [bandsOf(prepared, half(-1)), bandsOf(prepared, half(1))];
    Object.assign(
      state,
      stirrupsOf(prepared, Math.max(...state.V.map(Math.abs)), worst, isAddedUp ? shear : undefined),
    );
  }
  const bending = sum(states.keys(), (k) => report.stations[k].weight * states[k].storedEnergy);
  const others = (prepared.GA * (shear || 0) ** 2 + report.forces[8] ** 2 / prepared.GJ) / 2;
  return { state, storedEnergy: length * (bending + others) };
}

/** The section of `bar` nearest to `place` along its member, and its fibre nearest to `y` above mid-depth. */
export function probeValues(structure: FrameStructure, bar: FrameBar, place: number, y: number): ProbeValues {
  const { shape } = bar.prepared;
  const { stations } = bar.element.report(structure.histories.committed, bar.at);
  const station =
    minBy(stations, ({ at }) => Math.abs(bar.from + at * (bar.to - bar.from) - place)) ?? stations[0];
  const { response, solids, bars } = sectionState(structure, bar.prepared, station);
  const height = y + (shape.top + shape.bottom) / 2;
  const fibre = minBy([...bars, ...solids], (each) => Math.abs(each.y - height));
  const { axial, curvature } = station.strain;
  return {
    N: response.N,
    M: response.M,
    curvature,
    strain: fibre?.strain ?? axial - height * curvature,
    stress: (fibre?.stress ?? 0) / MPA,
    ...(solids.length > 0
      ? sectionalDamage(solids, (shape.top - shape.bottom) / 2)
      : { w0: 0, w1: 0, w2: 0 }),
  };
}
