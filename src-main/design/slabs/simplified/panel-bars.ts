import { intersection } from '../../../model/geometry/boolean';
import type { Region } from '../../../model/geometry/polygon';
import { angleOf, cornersOf, heading, leftOf, toGlobal, type Point } from '../../../model/geometry/vector';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { slabRectangle } from '../../../model/plan/slab-rectangle';
import type { Side } from '../../../model/project';
import type { LaidGroup } from '../layout/bar-groups';
import { borderBars } from '../layout/border-bars';
import { spanBars } from '../layout/span-bars';
import { trimBars } from '../layout/trim-bars';
import { ribBars, toppingBars } from '../ribbed/rib-bars';
import { shortSpan } from '../slab-context';
import type { ReinforcedBorder } from './border-steel';
import type { LoadedPanel } from './moments';
import { stagger } from './old-detailing';
import type { PanelDesign } from './panel-design';
import type { SpanLayer } from './span-steel';

/** The side of the square that corner bars cover, over the short span. */
const CORNER_ZONE = 0.2;

function cornerZone(panel: LoadedPanel, [first, second]: [Side, Side]): Region {
  const rectangle = slabRectangle(panel);
  const size = CORNER_ZONE * shortSpan(rectangle);
  const [x, y] = [first === 'left' ? 0 : rectangle.lx - size, second === 'bottom' ? 0 : rectangle.ly - size];
  const square = cornersOf({ min: [x, y], max: [x + size, y + size] });
  return intersection([square.map((corner) => toGlobal(rectangle, corner))], panel.clear);
}

function directionOfLayer({ rectangle }: LoadedPanel, { axis, face }: SpanLayer): Point {
  const x = heading(angleOf(rectangle.axis) + (face === 'bottom' ? rectangle.skew : 0));
  return axis === 'x' ? x : leftOf(x);
}

function barsInSlab(plan: FloorPlan, { panel, spanLayers, topping }: PanelDesign): LaidGroup[] {
  const { ribLayout } = panel;
  const directed = spanLayers.map((each) => ({ ...each, direction: directionOfLayer(panel, each) }));
  const bottom = directed.filter(({ face, corner }) => face === 'bottom' && !corner);
  return [
    ...directed.flatMap(({ corner, ...mesh }) =>
      ribLayout
        ? ribBars(plan, panel, ribLayout, mesh)
        : spanBars(plan, panel, mesh, corner && cornerZone(panel, corner)),
    ),
    ...(ribLayout && topping ? toppingBars(plan, panel, ribLayout, topping) : []),
    ...trimBars(plan, panel, bottom),
  ];
}

/** `staggered` are the groups, as they were, that the old criteria have split in two. */
export function layBars(
  plan: FloorPlan,
  designs: PanelDesign[],
  borders: ReinforcedBorder[],
): { bars: LaidGroup[]; staggered: LaidGroup[] } {
  const laid = [
    ...designs.map((design) => ({ panels: [design.panel], groups: barsInSlab(plan, design) })),
    ...borders
      .filter(({ isOmitted }) => !isOmitted)
      .map((border) => {
        const panels = border.slabs.map(({ panel }) => panel);
        return { panels, groups: borderBars(plan, { ...border, slabs: panels }) };
      }),
  ].flatMap(({ panels, groups }) => groups.map((group) => ({ group, parts: stagger(group, panels) })));
  return {
    bars: laid.flatMap(({ parts }) => parts),
    staggered: laid.filter(({ parts }) => parts.length > 1).map(({ group }) => group),
  };
}
