import { intersection } from '../../../model/geometry/boolean';
import type { Region } from '../../../model/geometry/polygon';
import { angleOf, cornersOf, heading, leftOf, toGlobal, type Point } from '../../../model/geometry/vector';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import type { Side } from '../../../model/project';
import type { LaidGroup } from '../layout/bar-groups';
import { borderBars } from '../layout/border-bars';
import { spanBars } from '../layout/span-bars';
import { trimBars } from '../layout/trim-bars';
import { shortSpan } from '../slab-context';
import type { ReinforcedBorder } from './border-steel';
import type { LoadedPanel } from './moments';
import type { PanelDesign } from './panel-design';
import type { SpanLayer } from './span-steel';

/** The side of the square that corner bars cover, over the short span. */
const CORNER_ZONE = 0.2;

function cornerZone({ rectangle, clear }: LoadedPanel, [first, second]: [Side, Side]): Region {
  const size = CORNER_ZONE * shortSpan(rectangle);
  const [x, y] = [first === 'left' ? 0 : rectangle.lx - size, second === 'bottom' ? 0 : rectangle.ly - size];
  const square = cornersOf({ min: [x, y], max: [x + size, y + size] });
  return intersection([square.map((corner) => toGlobal(rectangle, corner))], clear);
}

function directionOfLayer({ rectangle }: LoadedPanel, { axis, face }: SpanLayer): Point {
  const x = heading(angleOf(rectangle.axis) + (face === 'bottom' ? rectangle.skew : 0));
  return axis === 'x' ? x : leftOf(x);
}

export function layBars(plan: FloorPlan, designs: PanelDesign[], borders: ReinforcedBorder[]): LaidGroup[] {
  const inSlabs = designs.flatMap(({ panel, spanLayers }) => {
    const directed = spanLayers.map((each) => ({ ...each, direction: directionOfLayer(panel, each) }));
    const bottom = directed.filter(({ face, corner }) => face === 'bottom' && !corner);
    return [
      ...directed.flatMap(({ corner, ...mesh }) =>
        spanBars(plan, panel, mesh, corner && cornerZone(panel, corner)),
      ),
      ...trimBars(plan, panel, bottom),
    ];
  });
  const overSupports = borders.flatMap((border) =>
    borderBars(plan, { ...border, slabs: border.slabs.map(({ panel }) => panel) }),
  );
  return [...inSlabs, ...overSupports];
}
