import { clamp } from '../model/lists';
import { text } from '../model/text';
import { MPA } from '../model/units';
import { term, type Step } from '../model/working';
import type { RibSection } from './ribs';
import { slabShearResistance } from './slabs';

/** The symbol of the links that a slab needs, by which its sheets find them in its working. */
export const LINKS = 'A_{sw}/s';

/** VRd1 of one rib that has `area` of tension steel. */
export function ribShearResistance(section: RibSection, area: number): Step {
  const { soffit } = section.tee;
  const perMetre = slabShearResistance(section, area / soffit);
  return {
    ...perMetre,
    formula: 'τ_{Rd}·k·(1.2 + 40·ρ_{1})·b_{w}·d',
    inputs: [...(perMetre.inputs ?? []), term('b_{w}', soffit, 'length')],
    value: perMetre.value * soffit,
    quantity: 'force',
  };
}

export function ribStrutResistance({ tee, d, concrete }: RibSection): Step {
  return {
    label: text('Resistance of the struts', 'Resistência das bielas'),
    symbol: 'V_{Rd2}',
    clause: '17.4.2.2',
    formula: '0.27·α_{v2}·f_{cd}·b_{w}·d',
    inputs: [term('b_{w}', tee.soffit, 'length'), term('d', d, 'length')],
    value: 0.27 * (1 - concrete.fck / (250 * MPA)) * concrete.fcd * tee.soffit * d,
    quantity: 'force',
  };
}

/** Model I, with the stress in the links limited by the slab's depth (19.4.2). */
export function ribLinks(Vd: number, { tee, d, concrete }: RibSection, links: RibSection['steel']): Step {
  const fywd = Math.min(links.fyd, (250 + 185 * clamp((tee.h - 0.15) / 0.2, 0, 1)) * MPA);
  const Vc = 0.6 * concrete.fctd * tee.soffit * d;
  const fywk = Math.min(1.15 * links.fyd, 500 * MPA);
  return {
    label: text('Links of a rib', 'Estribos da nervura'),
    symbol: LINKS,
    clause: '17.4.2.2',
    formula: '(V_{Sd} − V_{c})/(0.9·d·f_{ywd}) ≥ 0.2·b_{w}·f_{ct,m}/f_{ywk}',
    inputs: [term('V_{c}', Vc, 'force'), term('f_{ywd}', fywd, 'stress')],
    value: Math.max((Vd - Vc) / (0.9 * d * fywd), (0.2 * tee.web * concrete.fctm) / fywk),
    quantity: 'steelPerMetre',
  };
}

/** 18.3.3.2 and 20.1 */
export function largestLinkSpacing(Vd: number, section: RibSection): number {
  return Math.min(0.2, (Vd <= 0.67 * ribStrutResistance(section).value ? 0.6 : 0.3) * section.d);
}
