import type { BeamForces, BeamSection, BeamSpan } from '../../model/beam-results';
import { consecutivePairs } from '../../model/lists';
import type { Load } from '../../model/project';
import type { Face } from '../../model/results';
import { momentShift } from '../beam-shear';
import { combinationFactors } from '../combinations';
import {
  ENDS,
  isCantilever,
  isDeep,
  isEndSupport,
  middleSection,
  nominalDepth,
  sectionAt,
  supportOf,
  webOf,
  type BeamContext,
} from './context';
import { combined, envelope, magnitude, sampler, shifted, valueAt } from './diagrams';
import { hangersOf, type Hanger } from './hangers';
import { elasticDeflections, type ElasticDeflection } from './span-deflection';
import { spanEnvelope, type SpanEnvelope } from './span-moments';
import { droppableTorque, lengthwisePulls, staticTorque } from './torsion';

/** By the face that a moment stretches, as positive numbers. */
export type ByFace<T = number> = Record<Face, T>;

/** What one section must resist, whatever its bars. */
export interface Station {
  at: number;
  span: SpanDemand;
  section: BeamSection;
  /** The design envelope; negative where the face is always compressed. */
  moment: ByFace;
  /** The envelope shifted by aℓ, with the pull of torsion on the face as a moment. */
  demand: ByFace;
  /** The force that the bottom bars must anchor, at the face of an end support. */
  tie: number;
  shear: number;
  /** Less near a direct support (17.4.1.2.1). */
  stirrupShear: number;
  /** Zero where it is dropped. */
  torsion: number;
  /** kN/m that stirrups lift to the top: the loads of carried beams and of hung slabs. */
  lifted: number;
  frequent: ByFace;
  quasiPermanent: ByFace;
  characteristic: ByFace;
}

export interface SpanDemand extends Pick<SpanEnvelope, 'delta' | 'raised'> {
  geometry: BeamSpan;
  /** Between the faces of its supports. */
  stations: Station[];
  /** aℓ */
  shift: number;
  /** The lever arm of a deep beam. */
  lever?: number;
  /** Hogging at the start, sagging, and hogging at the end. */
  peaks: [number, number, number];
  /** The largest torque that the analysis gave, where it was dropped. */
  droppedTorsion: number;
  /** The force in the side bars of each face, from torsion. */
  sidePull: number;
  hangers: Hanger[];
  deflection: Record<'permanent' | 'quasiPermanent' | 'live', ElasticDeflection>;
}

export interface BeamDemand {
  spans: SpanDemand[];
  stations: Station[];
}

const PITCH = 0.13;
const HAIR = 1e-4;
/** kN·m. Less than this is the rounding of an analysis. */
const NO_MOMENT = 0.05;

/** The analysis's own stations, both sides of each jump and change of section, and enough others. */
function placesOf(
  { layout }: BeamContext,
  { from, to, clear }: BeamSpan,
  { stations }: BeamForces,
): number[] {
  const jumps = [
    ...stations.filter((at, index) => at === stations[index - 1]),
    ...layout.sections.slice(1).map((each) => each.from),
  ];
  const inner = [
    ...stations.filter((at) => !jumps.includes(at)),
    ...jumps.flatMap((at) => [at - HAIR, at + HAIR]),
  ];
  const marks = [
    from + HAIR,
    clear[0] + HAIR,
    clear[1] - HAIR,
    to - HAIR,
    ...inner.filter((at) => at > from + 2 * HAIR && at < to - 2 * HAIR),
  ];
  const places = [Math.min(...marks)];
  for (const [a, b] of consecutivePairs(marks.sort((x, y) => x - y))) {
    const count = Math.ceil((b - a) / PITCH - 1e-6);
    for (let step = 1; step <= count; step++) places.push(a + ((b - a) * step) / count);
  }
  return places;
}

/** Leonhardt and Mönnig's lever arm, for the strut-and-tie model that 22.4.3 allows. */
function deepLever({ layout }: BeamContext, span: BeamSpan): number {
  const { h } = middleSection(layout, span);
  const length = (span.to - span.from) * (isCantilever(span) ? 2 : 1);
  const isSimple = layout.spans.length === 1 || isCantilever(span);
  return isSimple
    ? Math.min(0.2 * (length + 2 * h), 0.6 * length)
    : Math.min(0.2 * (length + 1.5 * h), 0.5 * length);
}

function spanDemand(context: BeamContext, geometry: BeamSpan, forces: BeamForces): SpanDemand {
  const { layout, criteria } = context;
  const factors = combinationFactors(criteria.loads);
  const places = placesOf(context, geometry, forces);
  const read = sampler(forces, places);
  const [moment, shear] = [read('moment'), read('shear')];
  const {
    sagging,
    hogging,
    delta,
    raised,
    shear: shears,
  } = spanEnvelope(context, geometry, places, moment, shear, factors.ultimate);
  const middle = middleSection(layout, geometry);
  const d = nominalDepth(layout, middle);
  const deepest = Math.max(...places.map((at) => nominalDepth(layout, sectionAt(layout, at))));
  const shift = momentShift(Math.max(...shears), webOf(context, middle, deepest));
  const lever = isDeep(layout, geometry) ? deepLever(context, geometry) : undefined;
  const [start, end] = geometry.clear;
  const isClear = (at: number): boolean => at >= start && at <= end;

  const torques = magnitude(read('torsion'), factors.ultimate).map((torque, at) =>
    isClear(places[at]) ? Math.max(torque, staticTorque(geometry, places[at], factors.ultimate)) : 0,
  );
  const leastTorque = geometry.twisted ? NO_MOMENT : droppableTorque(context, middle);

  const deflections = elasticDeflections(context, geometry, places, moment, read('deflection'));
  const span: SpanDemand = {
    geometry,
    stations: [],
    delta,
    raised,
    shift,
    lever,
    peaks: [hogging[0], Math.max(...sagging), hogging[places.length - 1]].map((peak) =>
      peak > NO_MOMENT ? peak : 0,
    ) as SpanDemand['peaks'],
    droppedTorsion: Math.max(0, ...torques.filter((torque) => torque <= leastTorque)),
    sidePull: 0,
    hangers: hangersOf(context, geometry, forces, factors.ultimate),
    deflection: {
      permanent: deflections(factors.permanent),
      quasiPermanent: deflections(factors.quasiPermanent),
      live: deflections({ g: 0, q: 1 }),
    },
  };

  const moved = { bottom: shifted(places, sagging, shift), top: shifted(places, hogging, shift) };
  // A deep beam's tie keeps its whole force from one support to the other (22.4.4.2).
  if (lever && !isCantilever(geometry)) moved.bottom.fill(span.peaks[1]);
  const byFace = (load: Load): ByFace<number[]> => ({
    bottom: envelope(moment, load, 1),
    top: envelope(moment, load, -1),
  });
  const [frequent, quasiPermanent, characteristic] = [
    factors.frequent,
    factors.quasiPermanent,
    factors.characteristic,
  ].map(byFace);
  const wholeShear = geometry.hung ? combined(shear, factors.ultimate) : [];
  const hungLoad = (at: number): number => {
    const [a, b] = [Math.max(start, at - 0.25), Math.min(end, at + 0.25)];
    return Math.max(0, valueAt(places, wholeShear, a) - valueAt(places, wholeShear, b)) / (b - a);
  };
  // The relief is for distributed loads, so a point load near the support forgoes it.
  const reliefs = ENDS.map((side) => {
    const kind = supportOf(layout, geometry, side)?.kind;
    const edge = side ? end - d / 2 : start + d / 2;
    const hasJump = places.some(
      (at, index) =>
        Math.abs(at - geometry.clear[side]) <= d / 2 &&
        at - places[index - 1] < 3 * HAIR &&
        Math.abs(shears[index] - shears[index - 1]) > 0.02 * shears[index],
    );
    const isCarrying = span.hangers.some(({ from, to }) => (side ? to > edge : from < edge));
    return !kind || kind === 'beam' || lever || geometry.hung || hasJump || isCarrying
      ? Infinity
      : valueAt(places, shears, edge);
  });

  places.forEach((at, index) => {
    if (!isClear(at)) return;
    const section = sectionAt(layout, at);
    const torsion = torques[index] > leastTorque ? torques[index] : 0;
    const [pull, sidePull] = lengthwisePulls(context, section, torsion);
    const arm = nominalDepth(layout, section);
    const demand = (face: Face): number => {
      const value = moved[face][index] * (lever ? Math.max(1, arm / lever) : 1) + pull * 0.9 * arm;
      return value > NO_MOMENT ? value : 0;
    };
    const pick = ({ bottom, top }: ByFace<number[]>): ByFace => ({ bottom: bottom[index], top: top[index] });
    const relief = at < start + d / 2 ? reliefs[0] : at > end - d / 2 ? reliefs[1] : Infinity;
    let lifted = geometry.hung ? hungLoad(at) : 0;
    for (const { from, to, force } of span.hangers) if (at >= from && at <= to) lifted += force / (to - from);
    span.sidePull = Math.max(span.sidePull, sidePull);
    span.stations.push({
      at,
      span,
      section,
      moment: { bottom: sagging[index], top: hogging[index] },
      demand: { bottom: demand('bottom'), top: demand('top') },
      tie: 0,
      shear: shears[index],
      stirrupShear: Math.min(shears[index], relief),
      torsion,
      lifted,
      frequent: pick(frequent),
      quasiPermanent: pick(quasiPermanent),
      characteristic: pick(characteristic),
    });
  });
  for (const side of ENDS.filter((each) => isEndSupport(layout, geometry, each) && !isCantilever(geometry))) {
    const station = span.stations[side ? span.stations.length - 1 : 0];
    const reaction = shears[side ? places.length - 1 : 0];
    station.tie = Math.max(
      (shift / deepest) * reaction,
      (supportShare(span, side) * span.peaks[1]) / (0.9 * d),
    );
  }
  return span;
}

/** 18.3.2.4 c): the share of the span's bottom steel that must reach a support. */
export const supportShare = ({ peaks }: SpanDemand, end: 0 | 1): number =>
  peaks[2 * end] > peaks[1] / 2 ? 1 / 4 : 1 / 3;

export function beamDemand(context: BeamContext, forces: BeamForces): BeamDemand {
  const spans = context.layout.spans.map((span) => spanDemand(context, span, forces));
  return { spans, stations: spans.flatMap(({ stations }) => stations) };
}
