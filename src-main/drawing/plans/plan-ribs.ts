import { intersection } from '../../model/geometry/boolean';
import { areaOf, chords, edgesOf, segmentsOf, type Ring } from '../../model/geometry/polygon';
import {
  angleOf,
  between,
  boxOf,
  cornersOf,
  leftOf,
  lengthOf,
  move,
  type Segment,
} from '../../model/geometry/vector';
import { minBy, present, range, splitRuns, unique } from '../../model/lists';
import type { FloorPlan, SlabShape } from '../../model/plan/floor-plan';
import { ribLayout, type RibLayout } from '../../model/ribs/rib-layout';
import { ribAxes, type Ribs } from '../../model/ribs/rib-section';
import { text, type Language } from '../../model/text';
import type { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { line, outlines, type Entity } from '../entities';
import { hatch } from './plan-lines';
import { centimetres, spotsInside } from './plan-names';

/** Such as `nerv. 10 c/60, capa 5`. */
export function ribCaption(ribs: Ribs, language: Language): string {
  const cm = (length: number): string => centimetres(length, language);
  const families = [ribs.x, ribs.y].flatMap((family) =>
    family ? `${cm(family.width)} c/${cm(family.spacing)}` : [],
  );
  const [sizes, topping] = [unique(families).join(' × '), cm(ribs.topping)];
  return text(`ribs ${sizes}, topping ${topping}`, `nerv. ${sizes}, capa ${topping}`)[language];
}

/** From the face of the support to the axis of the first rib of each direction: what the site sets the moulds out from. */
function settingOut({ ribs, frame, through }: RibLayout, { clear }: SlabShape): Segment[] {
  return ribAxes(ribs).flatMap((axis) => {
    const [first] = through[axis];
    if (!first) return [];
    const across = axis === 'x' ? leftOf(frame.axis) : frame.axis;
    const before = chords(clear, { from: first, to: move(first, across, 1) }).filter(([start]) => start < 0);
    const face = minBy(before, ([start]) => -start)?.[0];
    return face === undefined ? [] : [{ from: move(first, across, face), to: first }];
  });
}

function describe(page: Annotator, shape: SlabShape, layout: RibLayout, language: Language): void {
  for (const segment of settingOut(layout, shape)) {
    if (lengthOf(segment) > 0.005) drawDimension(page, segment, language);
  }
  const isCounted = layout.ribs.moulds === 'whole' && ribAxes(layout.ribs).length === 2;
  const moulds = text(`${layout.voids.length} moulds`, `${layout.voids.length} cubetas`)[language];
  // Below the middle, which is for the slab's name.
  const spots = spotsInside(areaOf(layout.ribbed) > 0 ? layout.ribbed : shape.clear).map((spot) => ({
    ...spot,
    at: move(spot.at, [0, -1], 9 * page.mm),
  }));
  page.write(
    { level: 'names', lines: [ribCaption(layout.ribs, language), ...(isCounted ? [moulds] : [])] },
    spots,
  );
}

/** A ring whole, or else the parts of its edges that no text covers. */
function clearOfTexts(page: Annotator, ring: Ring): Entity[] {
  const isFree = ({ from, to }: Segment): boolean => page.textsUnder([from, to]) === 0;
  if (page.textsUnder(cornersOf(boxOf(ring))) === 0) return outlines('ribs', [ring]);
  return edgesOf(ring).flatMap((edge) => {
    const count = isFree(edge) ? 1 : Math.ceil(lengthOf(edge) / page.mm);
    const pieces = segmentsOf(range(count + 1).map((index) => between(edge.from, edge.to, index / count)));
    return splitRuns(pieces.filter(isFree), (run, piece) => run.at(-1)?.to === piece.from).map((run) =>
      line('ribs', run[0].from, present(run.at(-1)).to),
    );
  });
}

/** The ribs' sizes, then the voids and the hatched solid regions, whose lines break at the texts placed so far. */
export function drawRibs(page: Annotator, plan: FloorPlan, language: Language): void {
  for (const shape of plan.slabs) {
    const layout = ribLayout(plan, shape);
    if (!layout || shape.clear.length === 0) continue;
    describe(page, shape, layout, language);
    const solid = intersection(layout.solid, shape.clear);
    const angle = angleOf(layout.frame.axis) + Math.PI / 4;
    page.draw(solid.length > 0 ? hatch('ribs', solid, angle, 4 * page.mm) : [], 0);
    page.draw(
      [...layout.voids, ...solid].flatMap((ring) => clearOfTexts(page, ring)),
      0,
    );
  }
}
