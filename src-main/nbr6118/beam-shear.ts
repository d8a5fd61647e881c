import { clamp } from '../model/lists';
import { text } from '../model/text';
import { MPA } from '../model/units';
import { check, term, type Check, type Step } from '../model/working';
import type { Concrete, Steel } from './materials';

/** A web with upright stirrups. `theta`, in radians, selects model II. */
export interface Web {
  b: number;
  d: number;
  concrete: Concrete;
  theta?: number;
}

/** αv2·fcd */
export const crackedStrength = ({ fck, fcd }: Concrete): number => (1 - fck / (250 * MPA)) * fcd;
const angleOf = ({ theta }: Pick<Web, 'theta'>): number => theta ?? Math.PI / 4;
const clauseOf = ({ theta }: Web): string => (theta === undefined ? '17.4.2.2' : '17.4.2.3');

/** Stirrups count on no more than CA-50's strength. */
export const stirrupStrength = ({ fyd }: Steel): number => Math.min(fyd, 435 * MPA);

export function strutShear(web: Web): number {
  return 0.27 * crackedStrength(web.concrete) * web.b * web.d * Math.sin(2 * angleOf(web));
}

export function concreteShear(Vd: number, web: Web): number {
  const basic = 0.6 * web.concrete.fctd * web.b * web.d;
  if (web.theta === undefined) return basic;
  const strut = strutShear(web);
  return basic * clamp((strut - Vd) / (strut - basic), 0, 1);
}

/** All legs together, per metre, before the minimum. */
export function shearSteel(Vd: number, web: Web, steel: Steel): number {
  return (
    (Math.max(0, Vd - concreteShear(Vd, web)) * Math.tan(angleOf(web))) /
    (0.9 * web.d * stirrupStrength(steel))
  );
}

/** 17.4.1.1.1 and 17.5.1.2, with fywk no more than 500 MPa. */
export const minimumWebRatio = ({ fctm }: Concrete, { plain }: Steel): number =>
  (0.2 * fctm) / ((plain ? 250 : 500) * MPA);

/** aℓ, by which the moment diagram is shifted. */
export function momentShift(Vd: number, web: Web): number {
  if (web.theta !== undefined) return Math.max(0.5, 0.5 / Math.tan(web.theta)) * web.d;
  const carried = Vd - concreteShear(Vd, web);
  return carried <= 0 ? web.d : clamp(Vd / (2 * carried), 0.5, 1) * web.d;
}

/** 18.3.3.2 */
export function stirrupLimits(Vd: number, web: Web): Record<'along' | 'across', number> {
  const share = Vd / strutShear(web);
  return {
    along: share <= 0.67 ? Math.min(0.6 * web.d, 0.3) : Math.min(0.3 * web.d, 0.2),
    across: share <= 0.2 ? Math.min(web.d, 0.8) : Math.min(0.6 * web.d, 0.35),
  };
}

export function strutCheck(Vd: number, web: Web): Check {
  return check(
    'shear-strut',
    text('Compressed struts', 'Bielas comprimidas'),
    clauseOf(web),
    term('V_{Sd}', Vd, 'force'),
    term('V_{Rd2}', strutShear(web), 'force'),
  );
}

/** The concrete's share, the stirrups for the rest, and their minimum. */
export function shearSteps(Vd: number, web: Web, steel: Steel): [Step, Step, Step] {
  const isSecond = web.theta !== undefined;
  return [
    {
      label: text('Shear taken by the concrete', 'Parcela resistida pelo concreto'),
      symbol: 'V_{c}',
      clause: clauseOf(web),
      formula: isSecond ? 'V_{c0}·(V_{Rd2} − V_{Sd})/(V_{Rd2} − V_{c0}) ≤ V_{c0}' : '0.6·f_{ctd}·b_{w}·d',
      inputs: [
        term('f_{ctd}', web.concrete.fctd, 'stress'),
        term('b_{w}', web.b, 'length'),
        term('d', web.d, 'length'),
      ],
      value: concreteShear(Vd, web),
      quantity: 'force',
    },
    {
      label: text('Stirrups for shear', 'Estribos para a força cortante'),
      symbol: 'A_{sw}/s',
      clause: clauseOf(web),
      formula: `(V_{Sd} − V_{c})/(0.9·d·f_{ywd}${isSecond ? '·cot θ' : ''})`,
      inputs: [
        term('V_{Sd}', Vd, 'force'),
        term('f_{ywd}', stirrupStrength(steel), 'stress'),
        ...(isSecond ? [term('θ', angleOf(web), 'angle')] : []),
      ],
      value: shearSteel(Vd, web, steel),
      quantity: 'steelPerMetre',
    },
    {
      label: text('Minimum stirrups', 'Estribos mínimos'),
      symbol: 'A_{sw,min}/s',
      clause: '17.4.1.1.1',
      formula: '0.2·b_{w}·f_{ct,m}/f_{ywk}',
      value: minimumWebRatio(web.concrete, steel) * web.b,
      quantity: 'steelPerMetre',
    },
  ];
}

/** The hollow section that stands for a solid one in torsion, by the middle line of its wall. */
export interface Tube {
  wall: number;
  width: number;
  height: number;
}

/** 17.5.1.4.1. `corner` is from the side face to the axis of a corner bar. */
export function tubeOf(b: number, h: number, corner: number): Tube {
  const full = (b * h) / (2 * (b + h));
  const inset = Math.max(full, 2 * corner);
  const [width, height] = [b, h].map((side) => Math.max(side - inset, 1e-3));
  return { wall: full >= 2 * corner ? full : Math.min(full, width, height), width, height };
}

/** TRd2 of 17.5.1.5. */
export function strutTorque({ wall, width, height }: Tube, web: Web): number {
  return 0.5 * crackedStrength(web.concrete) * width * height * wall * Math.sin(2 * angleOf(web));
}

/** 17.5.1.6, in kN/m: the pull in one leg of the stirrups, and that along the beam on each metre of the wall. */
export function torsionPulls(
  Td: number,
  { width, height }: Tube,
  web: Pick<Web, 'theta'>,
): Record<'leg' | 'along', number> {
  const [flow, slope] = [Td / (2 * width * height), Math.tan(angleOf(web))];
  return { leg: flow * slope, along: flow / slope };
}
