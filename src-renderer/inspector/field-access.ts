import { castDraft, current, type Draft } from 'immer';
import { translation } from '@main/model/editing/affine';
import { rounded } from '@main/model/editing/items';
import { OCCUPANCIES, type Occupancy } from '@main/model/editing/load-presets';
import { transformedItems } from '@main/model/editing/transform';
import { roundDiameter, roundOutline } from '@main/model/plan/column-sections';
import type { Column, Floor, Project } from '@main/model/project';
import { valueAt } from '@main/model/validation';
import { setAt, type Access, type Path } from './field';

const columnAt = (draft: Draft<Project>, target: Path): Column => valueAt(draft, target) as Column;

/** Typing a coordinate moves the column as a drag would. */
export const columnCentre = (axis: 0 | 1): Access => ({
  get: (column) => (column as Column).at[axis],
  set(draft, target, value) {
    const [{ id, at }, index] = [columnAt(draft, target), Number(target[1])];
    const shift = Number(value) - at[axis];
    const floor = current(draft).floors[index] as Floor;
    draft.floors[index] = castDraft(
      transformedItems(floor, [id], translation(axis === 0 ? [shift, 0] : [0, shift])).floor,
    );
  },
});

export const diameterOf = ({ outline }: Column): number | undefined => outline && roundDiameter(outline);

export const columnDiameter: Access = {
  get: (column) => diameterOf(column as Column),
  set: (draft, target, value) =>
    setAt(
      draft,
      [...target, 'outline'],
      roundOutline(columnAt(draft, target).at, Number(value)).map(rounded),
    ),
};

/** Only the load is stored, so the choice reads as blank again. */
export const occupancy: Access = {
  get: () => undefined,
  set: (draft, target, value) =>
    value && setAt(draft, [...target, 'loads', 'q'], OCCUPANCIES[value as Occupancy].load),
};

/** Sheets and placed drawings name their floors. */
export const floorName: Access = {
  get: (floor) => (floor as Floor).name,
  set(draft, target, value) {
    const { name } = valueAt(draft, target) as Floor;
    setAt(draft, [...target, 'name'], value);
    for (const placement of draft.sheets.composed.flatMap(({ placements }) => placements))
      if (placement.part !== 'drawing' && placement.of === name) placement.of = String(value);
    for (const { onPlan } of draft.drawings) if (onPlan?.floor === name) onPlan.floor = String(value);
  },
};
