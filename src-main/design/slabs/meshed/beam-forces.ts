import { barForces } from '../../../engine/analyses/plate-forces';
import type { BeamDiagram, BeamForces } from '../../../model/beam-results';
import { consecutivePairs, present, splitRuns, sum } from '../../../model/lists';
import type { BeamBar } from './model/beam-bars';
import type { SolvedFloor } from './model/floor-analysis';

type Values = Record<keyof BeamDiagram, number>;

/** A section of a beam, with its values in each load case. */
interface Station {
  at: number;
  cases: Values[];
}

export interface SolvedBar {
  bar: BeamBar;
  index: number;
  ends: [Station, Station];
}

/** 14.6.2.4: a span runs this fraction of the beam's depth into a column, or to its centre. */
const INTO_SUPPORT = 0.3;
/** The length each way over which the moments at a beam's nodes are evened out. */
const TWIST_SPREAD = 0.3;

/** The forces of each beam's whole section at both ends of each of its bars. */
export function solvedBars(solved: SolvedFloor): SolvedBar[] {
  return solved.structure.bars.map((bar, index) => {
    const forces = barForces(solved, index);
    const { wholeShare } = solved.stiffness.bars[index];
    const station = (side: 0 | 1): Station => ({
      at: side === 0 ? bar.start : bar.end,
      cases: forces.map(({ moments, shear, torsion }, each) => ({
        moment: wholeShare * moments[side],
        shear: wholeShare * shear + (0.5 - side) * solved.loads.onBars[index][each],
        torsion,
        deflection: solved.displacements[each][3 * bar.nodes[side]],
      })),
    });
    return { bar, index, ends: [station(0), station(1)] };
  });
}

/** Slabs load a beam all along, but reach it only at nodes: the small jumps that this leaves are evened out. */
function evened(before: SolvedBar, after: SolvedBar): Station {
  const [left, right] = [before, after].map(({ bar }) => Math.max(bar.end - bar.start, 1e-6));
  const mix = (a: number, b: number): number => (a * right + b * left) / (left + right);
  const cases = before.ends[1].cases.map((a, each): Values => {
    const b = after.ends[0].cases[each];
    return {
      ...a,
      moment: mix(a.moment, b.moment),
      shear: mix(a.shear, b.shear),
      torsion: mix(a.torsion, b.torsion),
    };
  });
  return { at: after.bar.start, cases };
}

/**
 * A slab's twist reaches the beam as small moments at the nodes. They stand for shear that runs along the slab's edge,
 * inside the web, so it is added to the bar's: the stirrups then carry all of dM/ds.
 */
function withEdgeShear(run: SolvedBar[], stations: Station[]): Station[] {
  const nodes = consecutivePairs(run)
    .filter(([before]) => !before.bar.endsAtJoint && before.bar.beside.length > 0)
    .map(([before, after]) => ({
      at: after.bar.start,
      length: (after.bar.end - before.bar.start) / 2,
      jumps: after.ends[0].cases.map(({ moment }, each) => moment - before.ends[1].cases[each].moment),
    }));
  return stations.map(({ at, cases }) => {
    const near = nodes
      .map((node) => ({ ...node, weight: 1 - Math.abs(node.at - at) / (TWIST_SPREAD + node.length) }))
      .filter(({ weight }) => weight > 0);
    const length = sum(near, (node) => node.weight * node.length) || 1;
    const edgeShear = (each: number): number =>
      sum(near, ({ weight, jumps }) => weight * jumps[each]) / length;
    return { at, cases: cases.map((values, each) => ({ ...values, shear: values.shear + edgeShear(each) })) };
  });
}

function alongSpan(run: SolvedBar[]): Station[] {
  const inner = run.slice(1).flatMap((after, index) => {
    const before = run[index];
    return before.bar.endsAtJoint ? [before.ends[1], after.ends[0]] : [evened(before, after)];
  });
  return withEdgeShear(run, [run[0].ends[0], ...inner, present(run.at(-1)).ends[1]]);
}

/** Through a column, each span's forces go on from the face to the centre. */
function throughColumn(run: SolvedBar[], before?: Station, after?: Station): Station[] {
  const [first, last] = [run[0].ends[0], present(run.at(-1)).ends[1]];
  const length = last.at - first.at;
  const shared = before && after ? length / 2 : length;
  const toCentre = (face: Station): number => Math.abs((run[0].bar.columnCentre ?? face.at) - face.at);
  const extend = (face: Station, sign: number, far: Station): Station[] => {
    const reach = Math.min(shared, INTO_SUPPORT * run[0].bar.band.h, toCentre(face));
    return [...new Set([reach, shared])].map((depth) => ({
      at: face.at + sign * depth,
      cases: face.cases.map((values, each) => ({
        ...values,
        moment: values.moment + sign * reach * values.shear,
        deflection:
          values.deflection + ((far.cases[each].deflection - values.deflection) * depth) / (length || 1),
      })),
    }));
  };
  if (before || after) {
    return [
      ...(before ? extend(before, 1, last) : []),
      ...(after ? extend(after, -1, first).toReversed() : []),
    ];
  }
  return [first, last].map(({ at, cases }) => ({
    at,
    cases: cases.map(({ deflection }) => ({ moment: 0, shear: 0, torsion: 0, deflection })),
  }));
}

export function beamForces(bars: SolvedBar[]): BeamForces[] {
  const drawn = bars.filter(({ bar }) => bar.end > bar.start);
  return [...Map.groupBy(drawn, ({ bar }) => bar.band.beam)].map(([{ id }, own]) => {
    const runs = splitRuns(own, ([first], next) => first.bar.isRigid === next.bar.isRigid);
    const stations = runs.flatMap((run, index) =>
      run[0].bar.isRigid
        ? throughColumn(run, runs[index - 1]?.at(-1)?.ends[1], runs[index + 1]?.[0].ends[0])
        : alongSpan(run),
    );
    const [permanent, ...live] = stations[0].cases.map((_, each): BeamDiagram => {
      const of = (name: keyof Values): number[] =>
        stations.map(({ cases }) => Math.round(cases[each][name] * 1e7) / 1e7);
      return {
        moment: of('moment'),
        shear: of('shear'),
        torsion: of('torsion'),
        deflection: of('deflection'),
      };
    });
    return { id, stations: stations.map(({ at }) => Math.round(at * 1e6) / 1e6), permanent, live };
  });
}
