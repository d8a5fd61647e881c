import { resolveCriteria } from '../../../model/criteria';
import { error, type Diagnostic } from '../../../model/diagnostic';
import { centroidOf, contains, distanceToOutline, signedArea } from '../../../model/geometry/polygon';
import { lengthOf, type Segment } from '../../../model/geometry/vector';
import { recordOf, sum } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import type { Stretch } from '../../../model/plan/slab-edges';
import { SIDES, type Fixity, type Side, type Slab } from '../../../model/project';
import type { SlabDesign } from '../../../model/results';
import { ribLayout, type RibLayout } from '../../../model/ribs/rib-layout';
import { ribAxes, ribsOf } from '../../../model/ribs/rib-section';
import { SIDE_NAMES } from '../../../model/terms';
import { text, type Text } from '../../../model/text';
import {
  AXES,
  axisAcross,
  ENDS,
  facing,
  otherAxis,
  sideOf,
  spanOf,
  type Axis,
  type SlabContext,
} from '../slab-context';

/** A slab seen as a rectangle, of the imposed spans if it has any, with one kind of support on each side. */
export interface Panel extends SlabContext {
  sides: Record<Side, Fixity>;
  behaviour: SlabDesign['behaviour'];
  /** The direction that carries most of the load. */
  mainAxis: Axis;
  /** Absent for a solid slab. */
  ribLayout?: RibLayout;
  /** Why the method cannot design it. */
  refusal?: Diagnostic;
}

/** A side is supported, or fixed, when this much of it is. */
export const GOVERNING_SHARE = 2 / 3 - 1e-6;

export function shareOfSide(slab: SlabContext, side: Side, test: (stretch: Stretch) => boolean): number {
  const stretches = slab.edges.filter(({ aroundHole }) => !aroundHole).flatMap((edge) => edge.stretches);
  const weight = (stretch: Stretch): number => lengthOf(stretch) * facing(stretch, side, slab.rectangle);
  return sum(stretches.filter(test), weight) / (sum(stretches, weight) || 1);
}

export const isHeld = (stretch: Stretch): boolean => stretch.support !== undefined;

/** The direction of the ribs of a slab that has them one way only. */
export function onlyRibAxis({ slab }: SlabContext): Axis | undefined {
  const ribs = ribsOf(slab);
  return ribs && ribAxes(ribs).length === 1 ? ribAxes(ribs)[0] : undefined;
}

/** One-way ribs carry nothing to the sides that they run along (14.7.7). */
export const spansTo = (slab: SlabContext, side: Side): boolean =>
  (onlyRibAxis(slab) ?? axisAcross(side)) === axisAcross(side);

function heldSides(slab: SlabContext): Side[] {
  return SIDES.filter((side) => {
    if (!spansTo(slab, side)) return false;
    const imposed = slab.slab.edges[side];
    return imposed ? imposed !== 'free' : shareOfSide(slab, side, isHeld) >= GOVERNING_SHARE;
  });
}

const spanningAxes = (held: Side[]): Axis[] =>
  AXES.filter((axis) => ENDS[axis].every((side) => held.includes(side)));

export const overhangs = (slab: SlabContext): boolean => spanningAxes(heldSides(slab)).length === 0;

/** The thickness assumed for a slab that has none yet: the least for a cantilever. */
const THINNEST = 0.1;

/** Whether top bars can run from one slab into the other across an edge. A cantilever needs them even across a larger step. */
export function isContinuous(a: SlabContext, b: SlabContext, edge: Segment): boolean {
  if (![a, b].every((slab) => spansTo(slab, sideOf(edge, slab.rectangle)))) return false;
  const thinner = Math.min(...[a, b].map(({ slab }) => slab.h ?? THINNEST));
  const largest = Math.max(a.criteria.analysis.maxStep, overhangs(a) || overhangs(b) ? thinner / 2 : 0);
  return Math.abs(a.slab.drop - b.slab.drop) <= largest + 1e-9;
}

const onFixedWall = ({ support }: Stretch): boolean =>
  support?.kind === 'wall' && support.band.wall.support === 'fixed';

function fixityOf(
  slab: SlabContext,
  side: Side,
  held: Side[],
  contextOf: (slab: Slab) => SlabContext,
): Fixity {
  const imposed = slab.slab.edges[side];
  if (!held.includes(side)) return 'free';
  if (imposed) return imposed;
  const { method, fixity } = slab.criteria.analysis;
  const usesContinuity = overhangs(slab) || (method === 'simplified' && fixity === 'auto');
  const restrains = (stretch: Stretch): boolean => {
    if (onFixedWall(stretch)) return true;
    const neighbour = stretch.neighbour && contextOf(stretch.neighbour.slab);
    if (!neighbour || !stretch.support) return false;
    return usesContinuity && !overhangs(neighbour) && isContinuous(slab, neighbour, stretch);
  };
  // With one side held, only a beam's torsion or a column can stand in for a back span.
  const isRestrained = (stretch: Stretch): boolean =>
    restrains(stretch) || (held.length === 1 && isHeld(stretch) && stretch.support?.kind !== 'wall');
  return shareOfSide(slab, side, isRestrained) >= GOVERNING_SHARE ? 'fixed' : 'pinned';
}

/** A column further than this from a slab's outline stands under the slab itself. */
const INTERIOR_MARGIN = 0.3;

function refusalOf(plan: FloorPlan, slab: SlabContext, sides: Panel['sides']): Diagnostic | undefined {
  const refuse = (code: string, message: Text, remedy: Text): Diagnostic =>
    error(code, message, { element: slab.id, remedy });
  const addBeams = text('Support it on beams or walls.', 'Apoie-a em vigas ou paredes.');

  if (slab.region.filter((ring) => signedArea(ring) > 0).length !== 1) {
    return refuse(
      'slab-split',
      text(
        'The openings leave no slab, or cut it in parts.',
        'As aberturas eliminam a laje ou a dividem em partes.',
      ),
      text('Draw each part as a slab.', 'Desenhe cada parte como uma laje.'),
    );
  }
  if (onlyRibAxis(slab) && slab.rectangle.skew !== 0) {
    return refuse(
      'skew-ribs',
      text('Its ribs run askew to its sides.', 'As nervuras são esconsas em relação aos lados.'),
      text('Use the plate method.', 'Use o processo de placa.'),
    );
  }
  const interior = plan.bearing.find(({ ring }) => {
    const isDeep = ring.every((corner) => distanceToOutline([slab.outline], corner) > INTERIOR_MARGIN);
    return (
      isDeep &&
      contains(slab.region, centroidOf(ring)) &&
      ring.every((corner) => contains([slab.outline], corner))
    );
  });
  if (interior) {
    const { id } = interior.column;
    const message = text(
      `It rests directly on column ${id}, which a rectangle on line supports cannot represent.`,
      `Apoia-se diretamente no pilar ${id}, o que um retângulo sobre apoios lineares não representa.`,
    );
    return refuse('flat-slab', message, addBeams);
  }
  const unfounded = SIDES.find(
    (side) => sides[side] !== 'free' && shareOfSide(slab, side, isHeld) < 1 - GOVERNING_SHARE,
  );
  if (unfounded) {
    const name = SIDE_NAMES[unfounded];
    const message = text(
      `The ${name.en} edge is set as supported, but little or nothing lies under it.`,
      `O bordo ${name.pt} foi imposto como apoiado, mas há pouco ou nada sob ele.`,
    );
    return refuse(
      'edge-unsupported',
      message,
      text('Add a support, or free the edge.', 'Inclua um apoio ou libere o bordo.'),
    );
  }
  const held = SIDES.filter((side) => sides[side] !== 'free');
  if (held.length === 0) {
    const message = text(
      'No side has a support along two thirds of its length.',
      'Nenhum lado tem apoio em dois terços do comprimento.',
    );
    return refuse('slab-unsupported', message, addBeams);
  }
  if (held.length === 1 && sides[held[0]] === 'pinned') {
    const message = text(
      'It rests on one pinned edge and would turn about it.',
      'Tem um único bordo apoiado e giraria em torno dele.',
    );
    return refuse(
      'slab-mechanism',
      message,
      text('Fix that edge, or add a support.', 'Engaste esse bordo ou inclua um apoio.'),
    );
  }
  return undefined;
}

function behaviourOf({ rectangle }: SlabContext, held: Side[]): Pick<Panel, 'behaviour' | 'mainAxis'> {
  const spanning = spanningAxes(held);
  const supported = AXES.filter((axis) => ENDS[axis].some((side) => held.includes(side)));
  const candidates = spanning.length > 0 ? spanning : supported;
  const shorter: Axis = rectangle.lx <= rectangle.ly + 1e-6 ? 'x' : 'y';
  const mainAxis = candidates.length === 1 ? candidates[0] : shorter;
  if (spanning.length === 0) return { behaviour: 'cantilever', mainAxis };
  const isLong = spanOf(rectangle, otherAxis(mainAxis)) > 2 * spanOf(rectangle, mainAxis) + 1e-6;
  return { behaviour: isLong || supported.length === 1 ? 'one-way' : 'two-way', mainAxis };
}

/** The criteria of the simplified process leave the method of flexible beams as it is. */
function asAnalysed(slab: SlabContext): SlabContext {
  const { criteria, rectangle } = slab;
  const { lx = rectangle.lx, ly = rectangle.ly } = slab.slab.spans ?? {};
  const { simplified } = criteria.analysis.method === 'simplified' ? criteria : resolveCriteria();
  return { ...slab, rectangle: { ...rectangle, lx, ly }, criteria: { ...criteria, simplified } };
}

export function panelsOf(plan: FloorPlan, slabs: SlabContext[]): Panel[] {
  const contexts = new Map(slabs.map((context) => [context.slab, context]));
  return slabs.map(asAnalysed).map((slab) => {
    const held = heldSides(slab);
    const sides = recordOf(SIDES, (side) =>
      fixityOf(slab, side, held, (other) => contexts.get(other) ?? slab),
    );
    const refusal = refusalOf(plan, slab, sides);
    return { ...slab, sides, ...behaviourOf(slab, held), ribLayout: ribLayout(plan, slab), refusal };
  });
}
