import { chained, rotation, scaling, translation, type Affine } from '../model/editing/affine';
import { edgesOf, normalizeRing, segmentsOf, signedArea, type Ring } from '../model/geometry/polygon';
import { boxOf, distance, sizeOf, type Point, type Segment } from '../model/geometry/vector';
import { minBy, present } from '../model/lists';
import { roundOutline } from '../model/plan/column-sections';
import type { Underlay } from '../model/project';
import { DEGREE } from '../model/units';
import { mapEntity, type CadDrawing } from './cad-drawing';
import { extentsOf, type Entity } from './entities';

export const underlayMap = ({ unit, angle, origin }: Underlay): Affine =>
  chained(scaling(unit), rotation(angle * DEGREE), translation(origin));

/** The layers in view, on the plan and in one faint colour. */
export function placedEntities({ layers }: CadDrawing, underlay: Underlay): Entity[] {
  const map = underlayMap(underlay);
  return layers
    .filter(({ name }) => !underlay.hiddenLayers.includes(name))
    .flatMap(({ entities }) => entities)
    .map((entity) => ({ ...mapEntity(entity, map), level: 'underlay', colour: undefined, filled: false }));
}

const [SMALLEST_PLAN, LARGEST_PLAN, USUAL_PLAN] = [3, 400, 25];

/** The unit that the file states, if it gives a building's size: templates often state millimetres whatever is drawn. */
export function likelyUnit({ layers, unit }: CadDrawing): number {
  const size = Math.max(
    ...sizeOf(extentsOf(layers.filter(({ off }) => !off).flatMap(({ entities }) => entities))),
  );
  if (unit && size * unit >= SMALLEST_PLAN && size * unit <= LARGEST_PLAN) return unit;
  return present(minBy([1, 0.01, 0.001], (each) => Math.abs(Math.log((size * each) / USUAL_PLAN))));
}

const JOIN = 0.002;
const MOST_SIDES = 12;

/** Closed figures that loose lines make, where no line branches off. */
function loopsOf(segments: Segment[]): Ring[] {
  const keyOf = ([x, y]: Point): string => `${Math.round(x / JOIN)} ${Math.round(y / JOIN)}`;
  const leaving = Map.groupBy(
    segments.flatMap(({ from, to }) => [
      { from, to },
      { from: to, to: from },
    ]),
    ({ from }) => keyOf(from),
  );
  const seen = new Set<string>();
  return segments.flatMap((first) => {
    const ring = [first.from];
    for (let side = first; ring.length <= MOST_SIDES && !seen.has(keyOf(side.to));) {
      seen.add(keyOf(side.to));
      if (keyOf(side.to) === keyOf(first.from)) return ring.length > 2 ? [ring] : [];
      const onward = (leaving.get(keyOf(side.to)) ?? []).filter(({ to }) => keyOf(to) !== keyOf(side.from));
      if (new Set(onward.map(({ to }) => keyOf(to))).size !== 1) break;
      ring.push(side.to);
      [side] = onward;
    }
    return [];
  });
}

/** The closed outlines of a drawing that are of a size to be columns: polylines, circles, and lines end to end. */
export function columnOutlines(entities: readonly Entity[]): Ring[] {
  const paths = entities.filter((entity) => entity.kind === 'path').filter(({ points }) => points.length > 1);
  const isClosed = ({ points, closed }: (typeof paths)[number]): boolean =>
    closed === true || distance(points[0], points[points.length - 1]) < JOIN;
  const rings = [
    ...paths.filter(isClosed).map(({ points }) => points),
    ...loopsOf(paths.filter((path) => !isClosed(path)).flatMap(({ points }) => segmentsOf(points))),
    ...entities.flatMap((entity) =>
      entity.kind === 'circle' && !entity.arc ? [roundOutline(entity.centre, 2 * entity.radius)] : [],
    ),
  ];
  return rings.map(normalizeRing).filter((ring) => {
    const area = signedArea(ring);
    const halfPerimeter = edgesOf(ring).reduce((total, { from, to }) => total + distance(from, to), 0) / 2;
    // A room or a table is wider than any column, and a window pane thinner.
    return (
      area > 0.012 &&
      area / halfPerimeter > 0.05 &&
      area / halfPerimeter < 0.5 &&
      Math.max(...sizeOf(boxOf(ring))) < 12
    );
  });
}
