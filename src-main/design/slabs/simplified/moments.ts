import type { PlateField } from '../../../engine/analyses/rectangular-plate';
import { woodArmer } from '../../../engine/sections/wood-armer';
import type { Criteria } from '../../../model/criteria';
import { areaOf } from '../../../model/geometry/polygon';
import { recordOf } from '../../../model/lists';
import { SIDES, type Load, type Side } from '../../../model/project';
import { MM } from '../../../model/units';
import {
  byCombination,
  combinationFactors,
  combine,
  type ByCombination,
} from '../../../nbr6118/combinations';
import { cantileverFactor } from '../../../nbr6118/slabs';
import type { Habits } from '../layout/slab-scan';
import { weightSaved } from '../ribbed/rib-stiffness';
import { AXES, axisAcross, ENDS, spanOf, type Axis } from '../slab-context';
import type { Panel } from './panel';
import { largest, type PanelPlate } from './panel-plate';

/** The extreme moments of a panel standing alone, under one combination. All are positive numbers. */
export interface Moments {
  /** In the directions of the bars. */
  sagging: Record<Axis, number>;
  /** What the bottom bars are designed for: `sagging`, with twist where twist is not confined to corners. */
  bottom: Record<Axis, number>;
  /** What top bars would need anywhere, by Wood and Armer, in the rectangle's axes. */
  top: Record<Axis, number>;
  hogging: Record<Side, number>;
  /** At each corner, keyed by the two sides that meet there. */
  twist: { sides: [Side, Side]; value: number }[];
}

/** A panel with a thickness, and so with loads and moments. */
export interface LoadedPanel extends Panel {
  h: number;
  plate: PanelPlate;
  habits: Habits;
  selfWeight: number;
  /** Uniform, self-weight included, and local loads where the criteria spread them. */
  load: Load;
  factors: ByCombination<Load>;
  /** γn, on ultimate forces. */
  extraFactor: number;
  moments: ByCombination<Moments>;
  /** The elastic characteristic moments, before any were imposed. */
  computed: Moments;
  /** The elastic ultimate moments, where a plastic method has replaced them in `moments`. */
  elastic?: Moments;
}

export const hasFreeSide = ({ sides }: Panel): boolean => SIDES.some((side) => sides[side] === 'free');
export const usesWoodArmer = (panel: Panel): boolean => hasFreeSide(panel) || panel.rectangle.skew !== 0;

function spanExtremes(field: PlateField, panel: Panel): Pick<Moments, 'sagging' | 'bottom' | 'top'> {
  const [cos, sin] = [Math.cos(2 * panel.rectangle.skew), Math.sin(2 * panel.rectangle.skew)];
  const [sagging, twisted, top] = [0, 1, 2].map(() => ({ x: 0, y: 0 }));
  field.mx.forEach((mx, index) => {
    const [my, mxy] = [field.my[index], field.mxy[index]];
    const [mean, half] = [(mx + my) / 2, (mx - my) / 2];
    const [along, twist] = [half * cos + mxy * sin, mxy * cos - half * sin];
    sagging.x = Math.max(sagging.x, mean + along);
    sagging.y = Math.max(sagging.y, mean - along);
    twisted.x = Math.max(twisted.x, woodArmer(mean + along, mean - along, twist));
    twisted.y = Math.max(twisted.y, woodArmer(mean - along, mean + along, twist));
    top.x = Math.max(top.x, woodArmer(-mx, -my, mxy));
    top.y = Math.max(top.y, woodArmer(-my, -mx, mxy));
  });
  return { sagging, top, bottom: usesWoodArmer(panel) ? twisted : { ...sagging } };
}

export const normalMoments = (field: PlateField, side: Side): Float64Array =>
  axisAcross(side) === 'x' ? field.mx : field.my;

export function hoggingAt(plate: PanelPlate, field: PlateField, side: Side): number {
  const moments = normalMoments(field, side);
  return largest(plate.plate.linesFrom(side).lines.map(([atSide]) => -moments[atSide]));
}

function cornerTwists(plate: PanelPlate, field: PlateField): Moments['twist'] {
  return ENDS.x.flatMap((first) => {
    const { lines } = plate.plate.linesFrom(first);
    return ENDS.y.map((second) => {
      const [corner] = second === 'bottom' ? lines[0] : lines[lines.length - 1];
      return { sides: [first, second] as [Side, Side], value: Math.abs(field.mxy[corner]) };
    });
  });
}

export const isPureCantilever = ({ sides }: Panel): boolean =>
  SIDES.filter((side) => sides[side] !== 'free').length === 1;

/** J. M. Araújo takes a one-way slab as a simply supported strip. */
export function isStrip({ behaviour, sides, mainAxis, criteria }: Panel): boolean {
  const isPinned = ENDS[mainAxis].every((side) => sides[side] === 'pinned');
  return criteria.analysis.method === 'flexible-beams' && behaviour === 'one-way' && isPinned;
}

function computedMoments(panel: Panel, plate: PanelPlate, pressure: number, factors: Load): Moments {
  const field = plate.field(pressure, factors);
  const extremes = spanExtremes(field, panel);
  const span = spanOf(panel.rectangle, panel.mainAxis);
  const hogging = recordOf(SIDES, (side) => {
    if (panel.sides[side] !== 'fixed') return 0;
    if (!isPureCantilever(panel)) return hoggingAt(plate, field, side);
    // Statics gives the whole root's moment under uniform load; the plate, how local loads concentrate.
    return (pressure * span ** 2) / 2 + hoggingAt(plate, plate.field(0, factors), side);
  });
  if (isStrip(panel) && panel.rectangle.skew === 0) {
    const axis = panel.mainAxis;
    const strip = (pressure * span ** 2) / 8 + spanExtremes(plate.field(0, factors), panel).sagging[axis];
    extremes.sagging[axis] = strip;
    extremes.bottom[axis] = Math.max(strip, extremes.bottom[axis]);
  }
  return { ...extremes, hogging, twist: cornerTwists(plate, field) };
}

/** An imposed moment is characteristic; other combinations scale it as they do the uniform load. */
function withImposed(moments: Moments, { slab }: Panel, scale: number): Moments {
  const pick = (imposed: number | undefined, computed: number): number =>
    imposed === undefined ? computed : imposed * scale;
  return {
    ...moments,
    sagging: recordOf(AXES, (axis) => pick(slab.moments[`m${axis}`], moments.sagging[axis])),
    bottom: recordOf(AXES, (axis) => pick(slab.moments[`m${axis}`], moments.bottom[axis])),
    hogging: recordOf(SIDES, (side) => pick(slab.moments[side], moments.hogging[side])),
  };
}

/** The old limit of h/10 takes the larger sizes out of the table, but never all of them. */
function withBarsFor(h: number, criteria: Criteria): Criteria {
  const thin = criteria.steel.bars.filter(({ diameter, use }) => use && diameter * MM <= h / 10 + 1e-9);
  if (!criteria.simplified.thinBars || thin.length === 0) return criteria;
  return { ...criteria, steel: { ...criteria.steel, bars: thin } };
}

export function loadPanel(panel: Panel, plate: PanelPlate, h: number): LoadedPanel {
  const { slab, criteria, behaviour, ribLayout } = panel;
  const { unitWeight } = criteria.concrete;
  const saved = ribLayout ? weightSaved(ribLayout, h, unitWeight) / (areaOf(panel.clear) || 1) : 0;
  const selfWeight = unitWeight * h - saved;
  const load = { g: slab.loads.g + selfWeight + plate.spread.g, q: slab.loads.q + plate.spread.q };
  const extraFactor = behaviour === 'cantilever' || slab.cantilever ? cantileverFactor(h).value : 1;
  const normal = combinationFactors(criteria.loads);
  const factors = {
    ...normal,
    ultimate: { g: normal.ultimate.g * extraFactor, q: normal.ultimate.q * extraFactor },
  };
  const computed = byCombination((name) =>
    computedMoments(panel, plate, combine(load, factors[name]), factors[name]),
  );
  const moments = byCombination((name) =>
    withImposed(computed[name], panel, combine(load, factors[name]) / (load.g + load.q)),
  );
  return {
    ...panel,
    criteria: withBarsFor(h, criteria),
    habits: criteria.simplified,
    h,
    plate,
    selfWeight,
    load,
    factors,
    extraFactor,
    moments,
    computed: computed.characteristic,
  };
}
