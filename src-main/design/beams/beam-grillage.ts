import { solveGrillage, type GrillageBar, type GrillageNode } from '../../engine/analyses/linear-grillage';
import type { BarLoad } from '../../engine/elements/grillage-bar';
import { rectangleInertia, rectangleTorsionConstant } from '../../engine/sections/rectangle';
import type { BeamForces } from '../../model/beam-results';
import { resolveCriteria, type CriteriaOverrides } from '../../model/criteria';
import { secondMoments } from '../../model/geometry/polygon';
import { along, cross, directionOf, lengthOf, pointAlong } from '../../model/geometry/vector';
import { clamp, unique } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { BeamBand } from '../../model/plan/members';
import { supportId } from '../../model/plan/slab-edges';
import type { Load } from '../../model/project';
import { concreteOf, POISSON } from '../../nbr6118/materials';
import type { SupportLoad } from '../support-loads';
import { beamNetwork, type BeamPiece, type Joint } from './beam-network';
import { grillageForces, withLiveParts } from './grillage-forces';

export interface GrillageResult {
  /** By the name of the column or wall. */
  reactions: Map<string, Load>;
  /** Beams that nothing holds up. Their loads reach no column. */
  looseBeams: string[];
  forces: BeamForces[];
}

const CASES = ['g', 'q'] as const;

export function nodeOf(
  { at, support }: Joint,
  plan: FloorPlan,
  inherited: CriteriaOverrides[],
): GrillageNode {
  if (!support) return { at };
  if (support.kind === 'wall') {
    return {
      at,
      support: { slopes: support.band.wall.support === 'fixed' ? 'fixed' : { xx: 0, yy: 0, xy: 0 } },
    };
  }
  const { column, ring } = support.shape;
  const criteria = resolveCriteria(...inherited, column.criteria);
  const storeys = column.status === 'continues' ? 2 : 1;
  const factor =
    (storeys * criteria.analysis.columnFixity * 4 * concreteOf(criteria).Ecs) / plan.floor.height;
  const { xx, yy, xy } = secondMoments(ring);
  return { at, support: { slopes: { xx: factor * xx, yy: factor * yy, xy: factor * xy } } };
}

/** The part of a load on the piece's band that falls on the piece. */
function loadOn({ band, start, end }: BeamPiece, load: SupportLoad, kind: keyof Load): BarLoad[] {
  const length = lengthOf(band);
  const [from, to] = [load.from, load.to]
    .map((point) => clamp(along(band, point), 0, length))
    .sort((a, b) => a - b);
  const isPoint = to - from < 1e-5;
  const middle = clamp((from + to) / 2, 2e-6, length - 2e-6);
  const [low, high] = isPoint ? [middle, middle] : [Math.max(from, start), Math.min(to, end)];
  if (isPoint ? middle < start || middle >= end : high <= low) return [];
  const force = load[kind] * (isPoint ? 1 : (high - low) / (to - from));
  return [
    {
      start: low - start,
      end: high - start,
      force,
      torque: force * cross(directionOf(band), load.lever ?? [0, 0]),
    },
  ];
}

function barsOf(
  pieces: BeamPiece[],
  joints: Joint[],
  loads: SupportLoad[],
  inherited: CriteriaOverrides[],
): GrillageBar[] {
  const onBand = Map.groupBy(loads, ({ support }) => (support.kind === 'beam' ? support.band : undefined));
  // A beam's end hinge lies at the first piece that leaves its end joint.
  const flexible = Map.groupBy(
    pieces.filter(({ joints: [a, b] }) => a !== b),
    ({ band }) => band.beam,
  );
  const isStub = ({ start, end }: BeamPiece): boolean => end - start < 0.3;
  return pieces.map((piece) => {
    const { band, start, end } = piece;
    const criteria = resolveCriteria(...inherited, band.beam.criteria);
    const { Ecs } = concreteOf(criteria);
    const spans = (flexible.get(band.beam) ?? []).filter((each) => !isStub(each));
    return {
      from: pointAlong(band, start),
      to: pointAlong(band, end),
      nodes: [joints.indexOf(piece.joints[0]), joints.indexOf(piece.joints[1])],
      EI: Ecs * rectangleInertia(band.b, band.h),
      GJ:
        ((criteria.analysis.beamTorsion * Ecs) / (2 + 2 * POISSON)) *
        rectangleTorsionConstant(band.b, band.h),
      hinged: [band.beam.hingedStart && spans[0] === piece, band.beam.hingedEnd && spans.at(-1) === piece],
      loads: CASES.map((kind) => (onBand.get(band) ?? []).flatMap((load) => loadOn(piece, load, kind))),
    };
  });
}

/** Carries loads through an elastic grillage of the beams down to the columns and walls. */
export function carryToSupports(
  plan: FloorPlan,
  loads: SupportLoad[],
  inherited: CriteriaOverrides[],
): GrillageResult {
  const reactions = new Map<string, Load>();
  const bear = (id: string, { g, q }: Load): void => {
    const before = reactions.get(id) ?? { g: 0, q: 0 };
    reactions.set(id, { g: before.g + g, q: before.q + q });
  };
  for (const load of loads) if (load.support.kind !== 'beam') bear(supportId(load.support), load);

  const looseBeams: string[] = [];
  for (;;) {
    const pieces = beamNetwork(
      plan,
      plan.beams.filter(({ id }: BeamBand) => !looseBeams.includes(id)),
    );
    const joints = unique(pieces.flatMap((piece) => piece.joints));
    const nodes = joints.map((joint) => nodeOf(joint, plan, inherited));
    const bars = withLiveParts(plan, barsOf(pieces, joints, loads, inherited));
    const solution = solveGrillage(nodes, bars, bars.at(0)?.loads.length ?? CASES.length);
    if ('looseBar' in solution) {
      looseBeams.push(pieces[solution.looseBar].band.id);
      continue;
    }
    const [g, q] = solution.reactions;
    joints.forEach(({ support }, node) => {
      if (support) bear(supportId(support), { g: g[node], q: q[node] });
    });
    return { reactions, looseBeams, forces: grillageForces(pieces, bars, solution.bars) };
  }
}
