import type { BeamLayout, BeamSection, BeamSpan, BeamSupport } from '../../model/beam-results';
import type { Criteria } from '../../model/criteria';
import type { Face, BarType } from '../../model/results';
import { DEGREE, MM } from '../../model/units';
import { beamDuctility, type BentSection } from '../beam-flexure';
import type { Web } from '../beam-shear';
import { barArea, concreteOf, STEEL_DENSITY, steelOf, type Concrete, type Steel } from '../materials';

/** A beam with what its rules need, before it has bars. */
export interface BeamContext {
  layout: BeamLayout;
  criteria: Criteria;
  concrete: Concrete;
  /** Of the struts, in model II. */
  theta?: number;
}

export function beamContext(layout: BeamLayout, criteria: Criteria): BeamContext {
  const { shearModel, strutAngle } = criteria.beams;
  return {
    layout,
    criteria,
    concrete: concreteOf(criteria),
    theta: shearModel === 'II' ? strutAngle * DEGREE : undefined,
  };
}

export const OTHER_FACE: Record<Face, Face> = { bottom: 'top', top: 'bottom' };
export const ENDS = [0, 1] as const;
export type End = (typeof ENDS)[number];

export function sectionAt({ sections }: BeamLayout, at: number): BeamSection {
  return sections.find(({ to }) => at <= to) ?? sections[sections.length - 1];
}

export const middleSection = (layout: BeamLayout, { from, to }: Pick<BeamSpan, 'from' | 'to'>): BeamSection =>
  sectionAt(layout, (from + to) / 2);

export const faceLevel = ({ drop, h }: BeamSection, face: Face): number => (face === 'top' ? drop : drop + h);

/** The sections that a length of the beam passes through. Inside a support, any level and width will do. */
export function sectionsAlong(layout: BeamLayout, from: number, to: number): BeamSection[] {
  const passed = layout.sections.filter((section) =>
    layout.spans.some(
      ({ clear }) => Math.min(to, section.to, clear[1]) - Math.max(from, section.from, clear[0]) > 0.005,
    ),
  );
  return passed.length > 0 ? passed : [sectionAt(layout, (from + to) / 2)];
}

export const supportOf = (layout: BeamLayout, span: BeamSpan, end: End): BeamSupport | undefined =>
  layout.supports[span.supports[end] ?? -1];

export const columnAt = ({ supports }: BeamLayout, at: number): BeamSupport | undefined =>
  supports.find(({ kind, from, to }) => kind === 'column' && from < at && at < to);

export const isCantilever = ({ supports }: BeamSpan): boolean =>
  (supports[0] === null) !== (supports[1] === null);

/** The span across the support at one end. */
export const spanBeyond = ({ spans }: BeamLayout, span: BeamSpan, end: End): BeamSpan | undefined =>
  spans[spans.indexOf(span) + 2 * end - 1];

export const isEndSupport = (layout: BeamLayout, span: BeamSpan, end: End): boolean =>
  span.supports[end] !== null && !spanBeyond(layout, span, end);

/** 22.4.1. A cantilever counts as half a simple span. */
export function isDeep(layout: BeamLayout, span: BeamSpan): boolean {
  const slenderness = (span.to - span.from) / middleSection(layout, span).h;
  if (isCantilever(span)) return slenderness < 1;
  return slenderness < (layout.spans.length > 1 ? 3 : 2);
}

/** As seen by the moment that stretches `face`. */
export function bentSection({ b, h }: BeamSection, { flange }: BeamSpan, face: Face): BentSection {
  if (!flange || flange.width <= b) return { b, h };
  return flange.face === face ? { b, h, stretched: flange } : { b, h, compressed: flange };
}

export const coverOf = (layout: BeamLayout, face: Face): number =>
  layout.cover + (face === 'top' ? layout.extraTopCover : 0);

/** Of one layer of thin bars, so that real depths are smaller. */
export const nominalDepth = ({ cover }: BeamLayout, { h }: BeamSection): number =>
  Math.max(h - cover - 0.01, h / 2);

export const webOf = ({ concrete, theta }: BeamContext, { b }: BeamSection, d: number): Web => ({
  b,
  d,
  concrete,
  theta,
});

export const depthLimit = ({ concrete }: BeamContext, delta: number): number =>
  beamDuctility(concrete, delta).value;

/** 18.3.2.2, and room for the vibrator at the top. */
export function leastGap({ criteria: { beams } }: BeamContext, diameter: number, face: Face): number {
  return Math.max(0.02, diameter, 1.2 * beams.aggregate * MM, face === 'top' ? beams.vibrator : 0);
}

export const layerGap = ({ criteria }: BeamContext, diameter: number): number =>
  Math.max(0.02, diameter, 0.5 * criteria.beams.aggregate * MM);

/** By its diameter in mm. A size that the bar table lacks is taken as CA-50. */
export function barTypeOf({ criteria }: BeamContext, size: number): BarType {
  const diameter = size / 1000;
  const listed = criteria.steel.bars.find((bar) => bar.diameter === size);
  return {
    diameter,
    grade: listed?.grade ?? 'CA-50',
    mass: listed?.mass ?? barArea(diameter) * STEEL_DENSITY,
  };
}

export const steelOfBar = ({ criteria }: BeamContext, { grade }: BarType): Steel => steelOf(grade, criteria);
