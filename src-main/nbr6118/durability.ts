import type { Criteria } from '../model/criteria';
import { text } from '../model/text';
import { MM, MPA, tidy } from '../model/units';
import { check, term, type Check } from '../model/working';

type Durability = Criteria['durability'];

/** Tables 7.1, 7.2 and 13.4, for reinforced concrete; MPa and mm. */
const EXPOSURE = {
  I: { fck: 20, slab: 20, beam: 25, crack: 0.4 },
  II: { fck: 25, slab: 25, beam: 30, crack: 0.3 },
  III: { fck: 30, slab: 35, beam: 40, crack: 0.3 },
  IV: { fck: 40, slab: 45, beam: 50, crack: 0.2 },
};

export interface Covers {
  slabCover: number;
  slabTopCover: number;
  beamCover: number;
}

export function standardCovers({ exposure, strictControl }: Durability): Covers {
  const { slab, beam } = EXPOSURE[exposure];
  const cover = (nominal: number): number => tidy((nominal - (strictControl ? 5 : 0)) * MM);
  return { slabCover: cover(slab), slabTopCover: cover(slab), beamCover: cover(beam) };
}

export function coversOf(durability: Durability): Covers {
  const standard = standardCovers(durability);
  return {
    slabCover: durability.slabCover ?? standard.slabCover,
    slabTopCover: durability.slabTopCover ?? standard.slabTopCover,
    beamCover: durability.beamCover ?? standard.beamCover,
  };
}

/** In MPa. */
export const leastConcreteClass = ({ exposure }: Durability): number => EXPOSURE[exposure].fck;
export const crackWidthLimit = ({ exposure }: Durability): number => EXPOSURE[exposure].crack * MM;

/** Table 7.2 lets a slab's top face have 15 mm under a finish. */
const UNDER_FINISH = 15 * MM;

/** The note to table 7.2 takes 5 mm off for concrete stronger than the exposure asks. */
export function tabledCover({ durability, concrete }: Criteria, cover: keyof Covers): number {
  return (
    standardCovers(durability)[cover] - (concrete.fck >= leastConcreteClass(durability) + 5 ? 5 * MM : 0)
  );
}

export function concreteClassCheck({ durability, concrete }: Criteria): Check {
  return check(
    'concrete-class',
    text('Concrete class for the exposure', 'Classe do concreto para a agressividade'),
    '7.4.2',
    term('f_{ck,min}', leastConcreteClass(durability) * MPA, 'stress'),
    term('f_{ck}', concrete.fck * MPA, 'stress'),
  );
}

export function slabDurability(criteria: Criteria): Check[] {
  const { slabCover, slabTopCover } = coversOf(criteria.durability);
  const leastCover = tabledCover(criteria, 'slabCover');
  return [
    concreteClassCheck(criteria),
    check(
      'cover',
      text('Bottom cover', 'Cobrimento inferior'),
      '7.4.7',
      term('c_{min}', leastCover, 'length'),
      term('c', slabCover, 'length'),
    ),
    check(
      'cover',
      text('Top cover, under a finish', 'Cobrimento superior, sob revestimento'),
      '7.4.7',
      term('c_{min}', Math.min(leastCover, UNDER_FINISH), 'length'),
      term('c', slabTopCover, 'length'),
    ),
  ];
}
