import type { Region } from '../../../model/geometry/polygon';
import { leftOf, type Point } from '../../../model/geometry/vector';
import { range } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import type { RibLayout } from '../../../model/ribs/rib-layout';
import type { LaidGroup } from '../layout/bar-groups';
import type { SizedSlab } from '../layout/slab-scan';
import { spanBars } from '../layout/span-bars';
import { AXES, type Axis } from '../slab-context';
import type { LayerDesign } from '../steel-layer';

export const ribDirection = ({ frame }: RibLayout, axis: Axis): Point =>
  axis === 'x' ? frame.axis : leftOf(frame.axis);

/** The bottom bars of every rib that runs along `axis`, over the whole slab or over `zone` and its anchorage. */
export function ribBars(
  plan: FloorPlan,
  slab: SizedSlab,
  layout: RibLayout,
  { axis, layer }: { axis: Axis; layer: LayerDesign },
  zone?: Region,
): LaidGroup[] {
  const perRib = layer.bars?.perRib ?? 1;
  const mesh = { face: 'bottom', direction: ribDirection(layout, axis), layer } as const;
  return spanBars(plan, slab, { ...mesh, through: layout.through[axis] }, zone).map((group) => ({
    ...group,
    role: 'rib',
    perRib,
    bars: group.bars.flatMap((bar) => range(perRib).map(() => bar)),
  }));
}

export function toppingBars(
  plan: FloorPlan,
  slab: SizedSlab,
  layout: RibLayout,
  layer: LayerDesign,
): LaidGroup[] {
  return AXES.flatMap((axis) =>
    spanBars(plan, slab, { face: 'top', direction: ribDirection(layout, axis), layer }),
  );
}
