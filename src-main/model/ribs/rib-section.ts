import type { Slab } from '../project';

export type Ribs = NonNullable<Slab['ribs']>;
export type RibFamily = NonNullable<Ribs['x']>;
export type RibAxis = 'x' | 'y';

/** Nothing for a solid slab, and for one whose `ribs` name no direction. */
export const ribsOf = ({ ribs }: Pick<Slab, 'ribs'>): Ribs | undefined =>
  ribs && (ribs.x ?? ribs.y) ? ribs : undefined;

export const ribAxes = (ribs: Ribs): RibAxis[] => (['x', 'y'] as const).filter((axis) => ribs[axis]);

/** One rib with the topping that it carries. */
export interface Tee {
  h: number;
  topping: number;
  /** The spacing of the ribs. */
  flange: number;
  /** The mean width of the rib, and its least. */
  web: number;
  soffit: number;
}

/** Nothing where no ribs run in that direction. */
export function teeOf(ribs: Ribs, axis: RibAxis, h: number): Tee | undefined {
  const family = ribs[axis];
  if (!family) return undefined;
  const web = Math.min(family.width, family.spacing);
  const soffit = Math.min(family.soffitWidth ?? web, web);
  return { h, topping: Math.min(ribs.topping, h), flange: family.spacing, web, soffit };
}

/** Uncracked, with the mean width. `centroid` is measured from the top face. */
export function grossTee({ h, topping, flange, web }: Tee): {
  area: number;
  centroid: number;
  inertia: number;
} {
  const wings = (flange - web) * topping;
  const area = web * h + wings;
  const centroid = (web * h ** 2 + wings * topping) / (2 * area);
  return { area, centroid, inertia: (web * h ** 3 + wings * topping ** 2) / 3 - area * centroid ** 2 };
}

/** The solid slab with the same inertia: HEQ of TQS, he of Araújo (2003). */
export const equivalentThickness = (tee: Tee): number => Math.cbrt((12 * grossTee(tee).inertia) / tee.flange);

/** The part of the plan that lies between ribs. */
export function voidFraction({ x, y }: Ribs): number {
  const open = (family: RibFamily | undefined): number =>
    family ? Math.max(0, 1 - family.width / family.spacing) : 1;
  return open(x) * open(y);
}

/** The volumes of concrete and of filler in a square metre: HC and HE of TQS. */
export function meanThicknesses(ribs: Ribs, h: number): { concrete: number; filler: number } {
  const filler = voidFraction(ribs) * Math.max(0, h - ribs.topping);
  return { concrete: h - filler, filler };
}

/** What a square metre of void weighs less than the solid slab. */
export const voidRelief = (ribs: Ribs, h: number, unitWeight: number): number =>
  (unitWeight - ribs.fillerWeight) * Math.max(0, h - ribs.topping);
