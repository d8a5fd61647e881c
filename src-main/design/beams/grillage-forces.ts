import type { GrillageBar } from '../../engine/analyses/linear-grillage';
import { barStateAt, type BarState } from '../../engine/elements/grillage-bar';
import type { BeamDiagram, BeamForces } from '../../model/beam-results';
import { lengthOf } from '../../model/geometry/vector';
import { consecutivePairs, range, recordOf, sum, unique } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { needsPatternedLoad } from '../../nbr6118/combinations';
import type { BeamPiece } from './beam-network';

const PITCH = 0.125;
const HAIR = 1e-7;
const KEYS = ['moment', 'shear', 'torsion', 'deflection'] as const;
/** Results are stored, and digits beyond these mean nothing. */
const RESOLUTION = { moment: 1e4, shear: 1e4, torsion: 1e4, deflection: 1e8 };
/** The permanent load and the whole live load come first. */
const FIRST_PART = 2;

const isFlexible = ({ nodes }: GrillageBar): boolean => nodes[0] !== nodes[1];
const totalOf = ({ loads }: GrillageBar, loadCase: number): number =>
  sum(loads[loadCase], ({ force }) => force);

/** Where 14.6.6.3 asks for patterns, adds a case for the live load of each bar, in the order of the bars. */
export function withLiveParts(plan: FloorPlan, bars: GrillageBar[]): GrillageBar[] {
  const isHeavy = plan.slabs.some(({ slab }) => needsPatternedLoad({ g: Infinity, q: slab.loads.q }));
  const isMostlyLive = bars.some(
    (bar) => isFlexible(bar) && lengthOf(bar) > 0.5 && totalOf(bar, 1) > totalOf(bar, 0),
  );
  if (!isHeavy && !isMostlyLive) return bars;
  return bars.map((bar) => ({
    ...bar,
    loads: [...bar.loads, ...bars.map((other) => (other === bar ? bar.loads[1] : []))],
  }));
}

/** Distances along a bar, with each point load's twice. */
function stationsOn(bar: GrillageBar): number[] {
  const length = lengthOf(bar);
  const jumps = bar.loads
    .slice(0, FIRST_PART)
    .flat()
    .filter(({ start, end }) => start === end && start > HAIR && start < length - HAIR)
    .map(({ start }) => start);
  return consecutivePairs([0, ...unique(jumps).sort((a, b) => a - b), length]).flatMap(([from, to]) => {
    const count = Math.ceil((to - from) / PITCH - HAIR) || 1;
    return range(count + 1).map((index) => from + HAIR + ((to - from - 2 * HAIR) * index) / count);
  });
}

/** The diagrams of each beam. `states` are by load case, then by piece. */
export function grillageForces(pieces: BeamPiece[], bars: GrillageBar[], states: BarState[][]): BeamForces[] {
  return [...Map.groupBy(range(pieces.length), (index) => pieces[index].band.id)].map(([id, own]) => {
    let length = 0;
    // Forces inside a rigid joint mean nothing, so the diagrams step over it.
    const places = own.flatMap((index) => {
      const before = length;
      length += lengthOf(bars[index]);
      return isFlexible(bars[index])
        ? stationsOn(bars[index]).map((s) => ({ index, s, at: before + s }))
        : [];
    });
    const diagram = (loadCase: number): BeamDiagram => {
      const found = places.map(({ index, s }) =>
        barStateAt(states[loadCase][index], bars[index].loads[loadCase], bars[index].EI, s),
      );
      return recordOf(KEYS, (key) =>
        places.length > 0
          ? found.map((state) => Math.round(state[key] * RESOLUTION[key]) / RESOLUTION[key] || 0)
          : [0, 0],
      );
    };
    const stations = places.length > 0 ? places.map(({ at }) => Math.round(at * 1e5) / 1e5) : [0, length];
    const [permanent, live] = [diagram(0), diagram(1)];
    if (states.length === FIRST_PART) return { id, stations, permanent, live: [live] };

    // The beam's own lengths and those of the beams that it crosses act apart; the rest of the floor acts as one.
    const crossings = own.flatMap((index) => pieces[index].joints).filter(({ support }) => !support);
    const near = pieces
      .filter(({ joints }) => joints.some((joint) => crossings.includes(joint)))
      .map(({ band }) => band.id);
    const parts = range(pieces.length)
      .filter(
        (index) =>
          [id, ...near].includes(pieces[index].band.id) &&
          isFlexible(bars[index]) &&
          totalOf(bars[index], 1) > 0,
      )
      .map((index) => diagram(FIRST_PART + index));
    const rest = recordOf(KEYS, (key) =>
      live[key].map((value, at) => value - sum(parts, (part) => part[key][at])),
    );
    return { id, stations, permanent, live: [...parts, rest] };
  });
}
