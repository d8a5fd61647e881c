import type { Criteria } from '../../model/criteria';
import type { Beam } from '../../model/project';
import { text } from '../../model/text';
import { MM, tidy } from '../../model/units';
import { check, term, type Check } from '../../model/working';
import { concreteClassCheck, coversOf, tabledCover } from '../durability';

/** Table 7.2, mm. */
const AGAINST_SOIL = { I: 30, II: 30, III: 40, IV: 50 };

/** The beam's own or the floor's, and against soil no less than the standard's. It holds on every face. */
export function beamCover({ cover, againstSoil }: Beam, { durability }: Criteria): number {
  const soil = againstSoil ? tidy(AGAINST_SOIL[durability.exposure] * MM) : 0;
  return Math.max(cover ?? coversOf(durability).beamCover, soil);
}

export function beamDurability(criteria: Criteria, cover: number, thickest: number): Check[] {
  // 7.4.7.5: a bar has its own diameter of cover, which the thinnest stirrup helps to give.
  const least = Math.max(tabledCover(criteria, 'beamCover'), thickest - 5 * MM);
  return [
    concreteClassCheck(criteria),
    check(
      'cover',
      text('Cover', 'Cobrimento'),
      '7.4.7',
      term('c_{min}', least, 'length'),
      term('c', cover, 'length'),
    ),
  ];
}
