import type { Point } from '../../model/geometry/vector';
import { maxBy, present, sum } from '../../model/lists';
import type { ColumnAction } from '../../model/punching-results';
import { text, type Text } from '../../model/text';
import { term, termOf, type Step } from '../../model/working';
import { momentShare } from '../../nbr6118/punching';
import type { Contour } from './contour';
import type { Joint } from './joint';

/** One K·M/(Wp·d) of 19.5.2, with M = sign·moment − F·eccentricity. */
interface MomentTerm {
  axis: 0 | 1;
  sign: number;
  share: number;
  eccentricity: number;
}

/**
 * The absolute values and the "≥ 0" of 19.5.2 as a choice among linear expressions. For each of them the worst
 * live load is simply the parts that add to it.
 */
function expressions({ sides, freeEdges, centroid, plasticModuli }: Contour): MomentTerm[][] {
  const [inX, inY] = ([0, 1] as const).map((axis): MomentTerm[][] => {
    if (plasticModuli[axis] < 1e-9) return [[]];
    const edge = freeEdges.find((side) => side.axis === axis);
    const isAlongEdge = !edge && freeEdges.length > 0;
    const share = momentShare(sides[axis] / sides[1 - axis] / (isAlongEdge ? 2 : 1));
    // Only a moment that turns towards the slab is relieved by the eccentricity of the reduced perimeter.
    const eccentricity = (sign: number): number => (sign === -(edge?.sign ?? 0) ? sign * centroid[axis] : 0);
    return [[], ...[1, -1].map((sign) => [{ axis, sign, share, eccentricity: eccentricity(sign) }])];
  });
  return freeEdges.length === 2 ? [...inX, ...inY] : inX.flatMap((x) => inY.map((y) => [...x, ...y]));
}

const momentOf = ({ axis, sign, eccentricity }: MomentTerm, { force, moment }: ColumnAction): number =>
  sign * moment[axis] - force * eccentricity;

function worstAction(
  { actions, criteria: { loads } }: Joint,
  effect: (action: ColumnAction) => number,
): ColumnAction {
  const live = actions.live.filter((part) => effect(part) > 0);
  const combined = (of: (action: ColumnAction) => number): number =>
    loads.gammaG * of(actions.permanent) + loads.gammaQ * sum(live, of);
  const moment: Point = [combined((action) => action.moment[0]), combined((action) => action.moment[1])];
  return { force: combined(({ force }) => force), moment };
}

export const designForce = (joint: Joint): number => worstAction(joint, ({ force }) => force).force;

function perimeterNote({ shadowed, isShortened, position }: Contour): Text | undefined {
  if (shadowed > 1e-3) {
    return text(
      'Less the shadow of openings within 8·d (19.5.2.6).',
      'Descontada a sombra das aberturas a menos de 8·d (19.5.2.6).',
    );
  }
  if (isShortened) {
    return text(
      'In a wall-column, only 2.5 thicknesses from each end count.',
      'No pilar-parede, só contam 2,5 espessuras a partir de cada ponta.',
    );
  }
  if (!position.startsWith('wall')) return undefined;
  return text(
    'Around the last 1.5·h of wall, whose reaction is the force.',
    'Em torno do último 1,5·h de parede, cuja reação é a força.',
  );
}

const CLAUSES = ['19.5.2.2', '19.5.2.3', '19.5.2.4'];

function momentSteps(each: MomentTerm, index: number, action: ColumnAction, contour: Contour): Step[] {
  const { axis, sign, eccentricity } = each;
  const moment: Step = {
    ...term(`M_{Sd${index}}`, momentOf(each, action), 'beamMoment'),
    label: text('Moment handed to the column', 'Momento transferido ao pilar'),
  };
  const reduced = {
    formula: 'M_{Sd} − F_{Sd}·e*',
    inputs: [term('M_{Sd}', sign * action.moment[axis], 'beamMoment'), term('e*', eccentricity, 'length')],
  };
  return [
    eccentricity === 0 ? moment : { ...moment, ...reduced },
    {
      ...term(`W_{p${index}}`, contour.plasticModuli[axis], 'sectionArea'),
      label: text(
        'Plastic modulus about the column’s centre',
        'Módulo plástico em relação ao centro do pilar',
      ),
      formula: '∫|e|·dℓ',
      inputs: [
        term('C_{∥}', contour.sides[axis], 'length'),
        term('C_{⊥}', contour.sides[1 - axis], 'length'),
      ],
    },
  ];
}

/** τSd under the worst live load, with its working. 19.5.3.1 takes no moments on contour C. */
export function shearStress(
  joint: Joint,
  contour: Contour,
  d: number,
  withMoments: boolean,
): { stress: Step; steps: Step[] } {
  const cases = (withMoments ? expressions(contour) : [[]]).map((terms) => {
    const effect = (action: ColumnAction): number =>
      action.force / (contour.perimeter * d) +
      sum(terms, (each) => (each.share * momentOf(each, action)) / (contour.plasticModuli[each.axis] * d));
    const action = worstAction(joint, effect);
    // A moment that is only round-off would clutter the working.
    return { terms: terms.filter((each) => momentOf(each, action) > 0.05), action, value: effect(action) };
  });
  const { terms, action, value } = present(maxBy(cases, (each) => each.value));
  const isReduced = contour.freeEdges.length > 0;
  const perimeter: Step = {
    ...term(isReduced ? 'u*' : 'u', contour.perimeter, 'length'),
    label: isReduced ? text('Reduced perimeter', 'Perímetro reduzido') : text('Perimeter', 'Perímetro'),
    note: perimeterNote(contour),
  };
  const stress: Step = {
    ...term('τ_{Sd}', value, 'stress'),
    label: text('Design shear stress', 'Tensão solicitante'),
    clause: terms.length > 0 || isReduced ? CLAUSES[contour.freeEdges.length] : '19.5.2.1',
    formula: [
      `F_{Sd}/(${perimeter.symbol}·d)`,
      ...terms.map((_, i) => `K_{${i + 1}}·M_{Sd${i + 1}}/(W_{p${i + 1}}·d)`),
    ].join(' + '),
    inputs: [
      term('F_{Sd}', action.force, 'force'),
      termOf(perimeter),
      term('d', d, 'length'),
      ...terms.map(({ share }, i) => term(`K_{${i + 1}}`, share, 'ratio')),
    ],
  };
  return {
    stress,
    steps: [perimeter, ...terms.flatMap((each, i) => momentSteps(each, i + 1, action, contour)), stress],
  };
}
