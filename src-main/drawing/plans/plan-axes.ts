import { centroidOf, mapRegion, regionBox, scan, type Region } from '../../model/geometry/polygon';
import {
  angleOf,
  boxOf,
  directionOf,
  heading,
  lengthOf,
  toGlobal,
  toLocal,
  type Frame,
  type Point,
} from '../../model/geometry/vector';
import { consecutivePairs, maxBy, present, sum } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Language } from '../../model/text';
import type { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { line } from '../entities';

const QUARTER_TURN = Math.PI / 2;
const BUBBLE_RADIUS = 3.5;

/** The directions that most beams and walls follow. */
export function planFrame({ beams, walls, box }: FloorPlan): Frame {
  const bands = [...beams, ...walls].map((band) => {
    const angle = angleOf(directionOf(band));
    return { angle: angle - Math.round(angle / QUARTER_TURN) * QUARTER_TURN, length: lengthOf(band) };
  });
  const commonest = maxBy(bands, ({ angle }) =>
    sum(bands, (other) => (Math.abs(other.angle - angle) < 0.005 ? other.length : 0)),
  );
  const angle = commonest && Math.abs(commonest.angle) > 0.005 ? commonest.angle : 0;
  return { origin: box.min, axis: heading(angle) };
}

/** Where the axes cross one coordinate: along the longest members first, no closer than `gap`. */
function axisPlaces(plan: FloorPlan, frame: Frame, coordinate: number, gap: number): number[] {
  const at = (point: Point): number => toLocal(frame, point)[coordinate];
  const bands = [...plan.beams, ...plan.walls].filter(({ from, to }) => Math.abs(at(from) - at(to)) < 0.01);
  const candidates = [
    ...bands.sort((a, b) => lengthOf(b) - lengthOf(a)).map(({ from }) => ({ place: at(from), gap })),
    ...plan.columns
      .filter(({ ring }) => ring.length === 4 && lengthOf({ from: ring[0], to: ring[2] }) < 1.5)
      .map(({ ring }) => ({ place: at(centroidOf(ring)), gap: Math.max(gap, 0.6) })),
  ];
  const places: number[] = [];
  for (const each of candidates)
    if (places.every((other) => Math.abs(other - each.place) >= each.gap)) places.push(each.place);
  return places.sort((a, b) => a - b);
}

const letter = (index: number): string =>
  (index >= 26 ? letter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** Numbered and lettered axes, with a chain of dimensions between them and the overall size. */
export function drawAxes(page: Annotator, plan: FloorPlan, language: Language): void {
  const { mm } = page;
  const frame = planFrame(plan);
  const corners = [
    ...plan.supports.flat(),
    ...plan.slabs.flatMap(({ outline }) => outline),
    ...plan.columns.flatMap(({ ring }) => ring),
  ];
  if (corners.length === 0) return;
  const { min, max } = boxOf(corners.map((point) => toLocal(frame, point)));
  for (const coordinate of [0, 1]) {
    // Numbers run along the top and letters down the left side.
    const point = (place: number, out: number): Point =>
      toGlobal(frame, coordinate === 0 ? [place, max[1] + out * mm] : [min[0] - out * mm, place]);
    const depth = (max[1 - coordinate] - min[1 - coordinate]) / mm;
    const places = axisPlaces(plan, frame, coordinate, (2 * BUBBLE_RADIUS + 0.5) * mm);
    places.forEach((place, index) => {
      const centre = point(place, 28 + BUBBLE_RADIUS);
      const name = coordinate === 0 ? String(index + 1) : letter(places.length - 1 - index);
      page.draw([line('axes', point(place, -depth - 4), point(place, 28))], 0.4);
      page.draw([{ kind: 'circle', level: 'dimensions', centre, radius: BUBBLE_RADIUS * mm }]);
      page.draw(page.textsAt({ level: 'dimensions', lines: [name], height: 2.5 }, { at: centre }));
    });
    const stops = [min[coordinate], ...places, max[coordinate]];
    for (const [start, end] of consecutivePairs(stops)) {
      if (end - start > 0.01) drawDimension(page, { from: point(start, 15), to: point(end, 15) }, language);
    }
    drawDimension(page, { from: point(min[coordinate], 23), to: point(max[coordinate], 23) }, language);
  }
}

/** The clear sizes of a bay, along the lines that cross the fewest texts. */
export function dimensionBay(page: Annotator, region: Region, frame: Frame, language: Language): void {
  for (const axis of [frame.axis, heading(angleOf(frame.axis) - QUARTER_TURN)]) {
    const turned = { origin: frame.origin, axis };
    const local = mapRegion(region, (point) => toLocal(turned, point));
    const { min, max } = regionBox(local);
    const lines = [0.25, 0.75, 0.33, 0.67, 0.15, 0.85].flatMap((fraction) => {
      const y = min[1] + fraction * (max[1] - min[1]);
      const widest = maxBy(scan(local, y), ([start, end]) => end - start);
      return widest ? [{ from: toGlobal(turned, [widest[0], y]), to: toGlobal(turned, [widest[1], y]) }] : [];
    });
    if (lines.length === 0 || Math.min(max[0] - min[0], max[1] - min[1]) < 7 * page.mm) continue;
    const best = maxBy(
      lines,
      (each) => Math.round(lengthOf(each) * 10) / 100 - page.textsUnder([each.from, each.to]),
    );
    drawDimension(page, present(best), language);
  }
}
