import { resolveCriteria, type CriteriaOverrides } from '../../model/criteria';
import { intersection, offset } from '../../model/geometry/boolean';
import { centroidOf, edgesOf, normalizeRing, type Ring } from '../../model/geometry/polygon';
import {
  areParallel,
  boxOf,
  cornersOf,
  directionOf,
  lengthOf,
  scale,
  toLocal,
  type Frame,
  type Point,
} from '../../model/geometry/vector';
import { maxBy, present, sum } from '../../model/lists';
import { capitalRing } from '../../model/plan/capitals';
import type { FloorPlan } from '../../model/plan/floor-plan';
import { NEAR, type Band, type ColumnShape } from '../../model/plan/members';
import type { ColumnAction, ColumnForces } from '../../model/punching-results';
import { inFrame } from '../slabs/layout/slab-scan';
import { WALL_COLUMN } from './contour';
import { convexHull } from './convex';
import type { Joint, Surroundings } from './joint';
import type { FloorAround } from './surroundings';

/** A beam shallower than this many slab thicknesses is a band of the slab, not a support for it. */
const SUPPORTING_DEPTH = 1.5;
/** A section with this many sides is round, and has no axes of its own. */
const ROUND = 10;
/** Along a longer face, the slab is checked for shear too. */
export const LONGEST_PUNCHED_FACE = 1.25;

export function jointActions(
  frame: Frame,
  { permanent, live }: Joint['actions'],
): Pick<Joint, 'actions' | 'isLifted'> {
  const isLifted = permanent.force + sum(live, ({ force }) => force) < 0;
  const sign = isLifted ? -1 : 1;
  const turned = ({ force, moment }: ColumnAction): ColumnAction => ({
    force: sign * force,
    moment: scale(toLocal({ origin: [0, 0], axis: frame.axis }, moment), sign),
  });
  return { isLifted, actions: { permanent: turned(permanent), live: live.map(turned) } };
}

function ownAxis(ring: Ring): Point | undefined {
  const origin = ring[0];
  const hull = convexHull(inFrame({ origin, axis: [1, 0] }, [ring])[0]);
  return hull.length < ROUND ? directionOf(present(maxBy(edgesOf(hull), lengthOf))) : undefined;
}

/** A straight wall-column with no slab beyond either end: nothing gathers there, and the slab's shear check covers it. */
function isLineSupport(ring: Ring, { plate, h }: Surroundings): boolean {
  const { min, max } = boxOf(ring);
  const [length, width] = [max[0] - min[0], max[1] - min[1]];
  if (length <= LONGEST_PUNCHED_FACE || length < WALL_COLUMN * width) return false;
  return [min[0] - 3 * h, max[0] + h].every((x) => {
    const beyond = cornersOf({ min: [x, min[1] - 3 * h], max: [x + 2 * h, max[1] + 3 * h] });
    return intersection([beyond], plate).length === 0;
  });
}

/** Nothing where no slab reaches the column, or where the slab rests on lines of support there. */
export function columnJoint(
  plan: FloorPlan,
  floor: FloorAround,
  shape: ColumnShape,
  forces: ColumnForces,
  inherited: CriteriaOverrides[],
): Joint | undefined {
  const touch = offset([shape.ring], NEAR);
  const slabs = floor.slabsOn(touch);
  if (slabs.length === 0 || slabs.some(({ design }) => !design)) return undefined;
  const reaches = ({ ring }: Band): boolean => intersection(touch, [normalizeRing(ring)]).length > 0;
  const [beams, walls] = [plan.beams.filter(reaches), plan.walls.filter(reaches)];
  const thinnest = Math.min(...slabs.map(({ h }) => h));
  const supporting = [...beams.filter(({ h }) => h >= SUPPORTING_DEPTH * thinnest), ...walls];
  if (supporting.some((band) => !areParallel(band, supporting[0]))) return undefined;

  const frame = { origin: centroidOf(shape.ring), axis: ownAxis(shape.ring) ?? slabs[0].slab.rectangle.axis };
  const head = capitalRing(shape);
  const depth = shape.column.capital?.depth ?? 0;
  const near = floor.near(frame, [...shape.ring, ...(head ?? [])], slabs, depth);
  const [ring] = inFrame(frame, [shape.ring]);
  if (!head && isLineSupport(ring, near)) return undefined;
  const built = head && depth > near.h ? intersection(inFrame(frame, [head]), near.body) : [];
  return {
    ...near,
    ...jointActions(frame, forces),
    id: shape.column.id,
    frame,
    area: convexHull(ring),
    capital: built.length > 0 ? { ring: convexHull([...built.flat(), ...ring]), depth } : undefined,
    hasBeam: supporting.length > 0,
    criteria: resolveCriteria(...inherited, near.slab.slab.criteria, shape.column.criteria),
  };
}
