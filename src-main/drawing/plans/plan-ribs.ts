import { intersection } from '../../model/geometry/boolean';
import { areaOf, chords } from '../../model/geometry/polygon';
import { angleOf, leftOf, lengthOf, move, type Segment } from '../../model/geometry/vector';
import { minBy, unique } from '../../model/lists';
import type { FloorPlan, SlabShape } from '../../model/plan/floor-plan';
import { ribLayout, type RibLayout } from '../../model/ribs/rib-layout';
import { ribAxes, type Ribs } from '../../model/ribs/rib-section';
import { text, type Language } from '../../model/text';
import type { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { outlines } from '../entities';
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

/** Voids, hatched solid regions, and the ribs' sizes. It comes before the names, which keep clear of its texts. */
export function drawRibs(page: Annotator, plan: FloorPlan, language: Language): void {
  for (const shape of plan.slabs) {
    const layout = ribLayout(plan, shape);
    if (!layout || shape.clear.length === 0) continue;
    const solid = intersection(layout.solid, shape.clear);
    page.draw(outlines('ribs', layout.voids), 0);
    if (solid.length > 0) {
      const shading = hatch('ribs', solid, angleOf(layout.frame.axis) + Math.PI / 4, 3 * page.mm);
      page.draw([...outlines('ribs', solid), ...shading], 0);
    }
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
}
