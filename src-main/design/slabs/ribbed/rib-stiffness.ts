import { rectangleTorsionConstant } from '../../../engine/sections/rectangle';
import { areaOf } from '../../../model/geometry/polygon';
import { sum } from '../../../model/lists';
import type { RibLayout } from '../../../model/ribs/rib-layout';
import { grossTee, ribAxes, teeOf, voidRelief, type Ribs } from '../../../model/ribs/rib-section';
import { POISSON } from '../../../nbr6118/materials';
import { AXES, type SlabContext } from '../slab-context';

/**
 * Of the orthotropic plate that stands for a ribbed slab, per metre and in the slab's axes:
 * mx = Dx·κx + D1·κy, my = D1·κx + Dy·κy, mxy = Dxy·2·κxy, vx = Sx·γx and vy = Sy·γy.
 */
export interface RibRigidities {
  Dx: number;
  Dy: number;
  D1: number;
  Dxy: number;
  Sx: number;
  Sy: number;
}

export function ribRigidities(
  { concrete, criteria }: Pick<SlabContext, 'concrete' | 'criteria'>,
  ribs: Ribs,
  h: number,
): RibRigidities {
  const E = concrete.Ecs;
  const G = E / (2 * (1 + POISSON));
  const topping = Math.min(ribs.topping, h);
  const tees = AXES.map((axis) => teeOf(ribs, axis, h));
  const [Ix, Iy] = tees.map((tee) => (tee ? grossTee(tee).inertia / tee.flange : topping ** 3 / 12));
  const [Sx, Sy] = tees.map((tee) => (5 / 6) * G * (tee ? grossTee(tee).area / tee.flange : topping));
  const isTwoWay = ribAxes(ribs).length === 2;
  if (isTwoWay && criteria.ribs.torsion === 'solid') {
    const [Dx, Dy] = [Ix, Iy].map((inertia) => (E * inertia) / (1 - POISSON ** 2));
    const mean = Math.sqrt(Dx * Dy);
    return { Dx, Dy, D1: POISSON * mean, Dxy: ((1 - POISSON) * mean) / 2, Sx, Sy };
  }
  const ofTopping = (E * topping ** 3) / 12;
  // 14.7.7 neglects all but the ribs' bending in a one-way slab; a trace of the rest keeps the plate solvable.
  if (!isTwoWay) {
    const trace = 1e-3 * E * Math.max(Ix, Iy);
    const [Dx, Dy] = [Ix, Iy].map((inertia, index) =>
      tees[index] ? E * inertia : Math.min(trace, ofTopping),
    );
    return { Dx, Dy, D1: 0, Dxy: Math.min(Dx, Dy) / 2, Sx, Sy };
  }
  const ofRibs = sum(tees, (tee) =>
    tee && h > topping ? (G * rectangleTorsionConstant(tee.web, h - topping)) / (4 * tee.flange) : 0,
  );
  const Dxy = (G * topping ** 3) / 12 + ofRibs;
  return { Dx: E * Ix, Dy: E * Iy, D1: POISSON * ofTopping, Dxy, Sx, Sy };
}

/** How much less the whole slab weighs than a solid one of its depth. */
export const weightSaved = ({ ribs, voidArea }: RibLayout, h: number, unitWeight: number): number =>
  voidArea * voidRelief(ribs, h, unitWeight);

/** Of a square metre of `layout.ribbed`; the rest of the slab weighs as a solid one. */
export function ribbedWeight(layout: RibLayout, h: number, unitWeight: number): number {
  return unitWeight * h - weightSaved(layout, h, unitWeight) / (areaOf(layout.ribbed) || 1);
}
