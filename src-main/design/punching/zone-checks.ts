import type { Criteria } from '../../model/criteria';
import { present } from '../../model/lists';
import type { PunchingLinks } from '../../model/punching-results';
import { diameterLabel } from '../../model/steel-schedule';
import { text, type Text } from '../../model/text';
import { check, term, type Chapter, type Check, type Step } from '../../model/working';
import {
  BRACING_SHARE,
  largestPunchingStirrup,
  LEAST_RINGS,
  linkedResistance,
  linkForce,
  plainResistance,
  strutResistance,
  type LinkRing,
  type PunchedSlab,
} from '../../nbr6118/punching';
import { contourAt, type Contour } from './contour';
import type { Joint } from './joint';
import { chooseLinks, ringReaches, type Zone } from './links';
import { designForce, shearStress } from './shear-stress';
import { steelRatio } from './tension-steel';

/** More rings than this mean a slab that is too thin for its column. */
const MOST_RINGS = 8;

/** One critical contour with its verdict. */
export interface Checked {
  name: string;
  contour: Contour;
  /** From the faces of its zone's area. */
  reach: number;
  chapter: Chapter;
  /** τSd/τRd, and the same by the 2023 edition. */
  ratio: number;
  strictRatio: number;
  /** τSd/τRd1, on C′ only. */
  plainRatio?: number;
  links?: PunchingLinks;
}

const titleOf = (name: string): Text => text(`Punching: contour ${name}`, `Punção: contorno ${name}`);
const TENSION = text('Diagonal tension', 'Tração diagonal');
/** A slab with no tension steel has no resistance at all; results hold no infinities. */
const quotient = (demand: number, limit: number): number => Math.min(99, demand / (limit || 1e-9));
const inEdition = (slab: PunchedSlab, edition: Criteria['standard']['edition']): PunchedSlab => ({
  ...slab,
  edition,
});

function solidChecks({ inRibs }: Contour): Check[] {
  const label = text(
    'Length of contour outside the solid region',
    'Trecho do contorno fora da região maciça',
  );
  return inRibs > 1e-3
    ? [check('punching-solid', label, '19.5.2', term('ℓ', inRibs, 'length'), term('ℓ_{max}', 0, 'length'))]
    : [];
}

export function checkFace(joint: Joint, contour: Contour, d: number): Checked {
  const { stress, steps } = shearStress(joint, contour, d, false);
  const resistance = strutResistance(joint.slab.concrete);
  const label = text('Diagonal compression', 'Compressão diagonal');
  const entries = [...steps, resistance, check('punching-strut', label, '19.5.3.1', stress, resistance)];
  const ratio = quotient(stress.value, resistance.value);
  return {
    name: 'C',
    contour,
    reach: 0,
    chapter: { title: titleOf('C'), entries },
    ratio,
    strictRatio: ratio,
  };
}

interface PlainCheck {
  checked: Checked;
  stress: Step;
  slab: PunchedSlab;
  /** Its entries up to the verdict. */
  working: Step[];
}

/** A contour that the concrete alone must hold, 2·d beyond `inner`. */
function checkPlain(
  joint: Joint,
  { area, d }: Zone,
  name: string,
  contour: Contour,
  inner: number,
): PlainCheck {
  const { stress, steps } = shearStress(joint, contour, d, true);
  const rho = steelRatio(joint, area, inner, d);
  const slab = { d, rho: rho.value, concrete: joint.slab.concrete, edition: joint.criteria.standard.edition };
  const resistance = plainResistance(slab);
  const working = [...steps, rho, resistance];
  const verdict = check('punching', TENSION, '19.5.3.2', stress, resistance);
  const checked: Checked = {
    name,
    contour,
    reach: inner + 2 * d,
    chapter: { title: titleOf(name), entries: [...working, verdict, ...solidChecks(contour)] },
    ratio: quotient(stress.value, resistance.value),
    strictRatio: quotient(stress.value, plainResistance(inEdition(slab, '2023')).value),
  };
  return { checked, stress, slab, working };
}

/** The rings that it takes for C″ to pass. In a capital with no `room` for C″ they run to its edge instead. */
function countRings(
  joint: Joint,
  zone: Zone,
  name: string,
  room: number,
): { rings: number; outer?: Checked } {
  const { area, d } = zone;
  for (let rings = LEAST_RINGS; ; rings++) {
    const last = present(ringReaches(d, rings).at(-1));
    if (last + 2 * d > room) {
      const inside = ringReaches(d, rings + 3).filter((reach) => reach < room - joint.slab.covers.slabCover);
      return { rings: Math.max(2, inside.length) };
    }
    const contour = contourAt(joint, area, last + 2 * d, d);
    // A slab that ends before C″ is reinforced all over.
    if (contour.perimeter === 0) return { rings };
    const outer = checkPlain(joint, zone, name, contour, last).checked;
    if (outer.ratio <= 1 || rings === MOST_RINGS) return { rings, outer };
  }
}

/**
 * Contour C′, given as `contour`, and where it needs links, the links and C″.
 * `room` is how far the zone's thickness goes on from its area.
 */
export function checkZone(
  joint: Joint,
  zone: Zone,
  contour: Contour,
  suffix: string,
  room = Infinity,
): Checked[] {
  const { checked, stress, slab, working } = checkPlain(joint, zone, `C′${suffix}`, contour, 0);
  const plain = { ...checked, plainRatio: checked.ratio };
  const { reinforcement, bracing } = joint.criteria.punching;
  const force = term('0.5·F_{Sd}', BRACING_SHARE * designForce(joint), 'force');
  const carried = (value: number): Check[] => {
    const label = text(
      'Share of the links in a bracing joint',
      'Parcela da armadura em ligação de contraventamento',
    );
    return bracing
      ? [check('punching-bracing', label, '19.5.3.5', force, term('F_{sw}', value, 'force'))]
      : [];
  };
  if (reinforcement === 'none' || (plain.ratio <= 1 && !bracing)) {
    return [{ ...plain, chapter: { ...plain.chapter, entries: [...plain.chapter.entries, ...carried(0)] } }];
  }

  const { rings, outer } = countRings(joint, zone, `C″${suffix}`, room);
  const resistanceOf = (ring: LinkRing, of = slab): Step => linkedResistance(of, ring, contour.perimeter);
  const checksOf = (ring: LinkRing): Check[] => [
    check('punching', TENSION, '19.5.3.3', stress, resistanceOf(ring)),
    ...carried(linkForce(ring, zone.d)),
  ];
  const crossed = { contour: contourAt(joint, zone.area, 2 * zone.d, zone.d), reach: 2 * zone.d };
  const { links, ring, effective } = chooseLinks(joint, zone, reinforcement, rings, crossed, (each) =>
    checksOf(each).every(({ passed }) => passed),
  );
  const size = diameterLabel(links.type.diameter);
  const thickest = term('h/20', largestPunchingStirrup(zone.h), 'diameter');
  const entries = [
    ...working,
    {
      ...term('A_{sw}', ring.area, 'steelArea'),
      label: text('Links on one ring', 'Armadura de punção em um contorno'),
      note: text(
        `${effective} whole lines of Ø${size} cross the perimeter, on ${rings} rings.`,
        `${effective} linhas completas de Ø${size} cruzam o perímetro, em ${rings} contornos.`,
      ),
    },
    ring.strength,
    resistanceOf(ring),
    ...checksOf(ring),
    ...(reinforcement === 'stirrups'
      ? [
          check(
            'punching-stirrup',
            text('Size of the stirrups', 'Bitola dos estribos'),
            '20.4',
            term('Ø', links.type.diameter, 'diameter'),
            thickest,
          ),
        ]
      : []),
    ...solidChecks(contour),
  ];
  const linked: Checked = {
    ...plain,
    chapter: { ...plain.chapter, entries },
    ratio: quotient(stress.value, resistanceOf(ring).value),
    strictRatio: quotient(stress.value, resistanceOf(ring, inEdition(slab, '2023')).value),
    links,
  };
  return outer ? [linked, outer] : [linked];
}
