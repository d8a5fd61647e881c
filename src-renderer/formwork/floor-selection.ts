import { translation } from '@main/model/editing/affine';
import { gripsOf, type Grip } from '@main/model/editing/grips';
import type { Edited } from '@main/model/editing/insert';
import { copiedItems, transformedItems } from '@main/model/editing/transform';
import { distance, dot, leftOf, move, subtract, type Point } from '@main/model/geometry/vector';
import { minBy } from '@main/model/lists';
import { text } from '@main/model/text';
import type { Step } from '../editor/tool';
import type { Proposal, Transformable } from '../editor/transform-tools';
import { useWorkspace } from '../workspace/workspace-store';
import { applyAndSelect, currentFloor, setFloor } from './floor-edits';
import { previewOfEdit } from './floor-figures';
import { useFloorView } from './floor-view-store';

/** With more items selected, grips would bury the drawing. */
const MOST_WITH_GRIPS = 6;

function dragging(base: Point, edit: (target: Point) => Edited, rail?: Point): Step {
  return {
    prompt: text('New position, or a distance', 'Nova posição, ou uma distância'),
    base,
    rail,
    preview: ({ at }) => previewOfEdit(currentFloor(), edit(at).floor),
    point: ({ at }) => (distance(at, base) > 1e-6 ? applyAndSelect(edit(at)) : undefined),
  };
}

function selectedGrips(): Grip[] {
  const items = useFloorView().selectedItems;
  return items.length > MOST_WITH_GRIPS ? [] : items.flatMap((item) => gripsOf(currentFloor(), item));
}

/** A lone column is taken by its centre, and a lone line moves square to itself. */
function dragOf(key: string, at: Point): Step | undefined {
  const [workspace, view] = [useWorkspace(), useFloorView()];
  const item = view.items.find((each) => each.key === key);
  if (!item || item.kind === 'slabs') return undefined;
  if (!workspace.selectedIds.includes(key)) workspace.select([key]);
  const keys = workspace.selectedIds;
  const grips = keys.length === 1 ? gripsOf(currentFloor(), item) : [];
  const sides = ['beams', 'walls', 'freeEdges', 'axes'].includes(item.kind)
    ? grips.filter(({ rail }) => rail)
    : [];
  const side = minBy(sides, (grip) => Math.abs(dot(subtract(at, grip.at), grip.rail ?? [0, 0])));
  if (side?.rail) {
    const direction = leftOf(side.rail);
    return dragging(move(side.at, direction, dot(subtract(at, side.at), direction)), side.dragTo, side.rail);
  }
  if (item.kind === 'dimensions' && grips.length > 0) return dragging(at, grips[2].dragTo);
  const base = item.kind === 'columns' || item.kind === 'pointLoads' ? item.value.at : at;
  return dragging(base, (target) =>
    transformedItems(currentFloor(), keys, translation(subtract(target, base))),
  );
}

const proposal = ({ floor }: Edited, apply: () => void): Proposal => ({
  marks: () => previewOfEdit(currentFloor(), floor),
  apply,
});

export const floorSelection: Transformable = {
  figures: () => useFloorView().figures,
  selected: () => useWorkspace().selectedIds,
  select: (keys) => useWorkspace().select(keys),
  grips: () =>
    selectedGrips().map(({ at, dragTo, rail }) => ({ at, start: () => dragging(at, dragTo, rail) })),
  dragOf,
  transformed(map, drags) {
    const edited = transformedItems(currentFloor(), useWorkspace().selectedIds, map, drags);
    return proposal(edited, () => applyAndSelect(edited));
  },
  copied(maps) {
    const edited = copiedItems(currentFloor(), useWorkspace().selectedIds, maps);
    return proposal(edited, () => setFloor(edited.floor));
  },
};
