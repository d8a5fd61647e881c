import { floorSchema, type Floor } from '../project';

/** `wanted`, or it with the first number that no floor has. */
export function freeFloorName(floors: readonly Floor[], wanted: string): string {
  const stem = wanted.replace(/ \d+$/, '').slice(0, 74);
  let name = wanted;
  for (let number = 2; floors.some((floor) => floor.name === name); number++) name = `${stem} ${number}`;
  return name;
}

/** A floor to go on top of another, with its axes and the columns that go on up. */
export function floorAbove(below: Floor | undefined, name: string): Floor {
  return floorSchema.parse({
    name,
    height: below?.height,
    columns: below?.columns
      .filter(({ status }) => status !== 'ends')
      .map((column) => ({ ...column, status: 'continues' })),
    drafting: { axes: below?.drafting.axes },
  });
}
