import type { Floor, Project } from './project';
import { barEdits } from './schema/bar-edits';
import { floorDrafting } from './schema/drafting';

const structureOf = (floor: Floor): [string, unknown][] =>
  Object.entries(floor).filter(
    ([key]) => !Object.hasOwn(floorDrafting, key) && !Object.hasOwn(barEdits, key),
  );

/** All that stored results depend on. Drafting changes none, and bar edits are applied to them afterwards. */
export function designInput({ criteria, floors }: Project): object {
  return { criteria, floors: floors.map((floor) => Object.fromEntries(structureOf(floor))) };
}

/** For two states of one project, which share whatever no edit touched. */
export function sharesDesignInput(a: Project, b: Project): boolean {
  return (
    a.criteria === b.criteria &&
    a.floors.length === b.floors.length &&
    a.floors.every((floor, index) =>
      structureOf(floor).every(([key, value]) => value === b.floors[index][key as keyof Floor]),
    )
  );
}
