import { centroidOf } from '../../model/geometry/polygon';
import { heading, toGlobal, type Point } from '../../model/geometry/vector';
import { text } from '../../model/text';
import { DEGREE, tidy } from '../../model/units';
import { ELEMENT_NAME, type Draft } from './draft';
import type { Statement } from './statements';

function sizeBeam(id: string, statement: Statement, draft: Draft): void {
  const drafted = draft.find(draft.beams, id, statement);
  const beam = drafted.element;
  const given: { b: number; h: number; drop: number }[] = [];
  let last: (typeof given)[number] | undefined;
  while (!statement.done) {
    const stretch = statement.match(/^S(\d{1,3})$/);
    if (stretch || (statement.atNumber && !last)) {
      const [b, h] = statement.sizes();
      last = given[stretch ? Number(stretch[1]) - 1 : 0] = { b, h, drop: 0 };
    } else if (last && statement.take('DFS')) last.drop = statement.length();
    else if (statement.take('VOL')) while (statement.atNumber) statement.value();
    else draft.skipUnknown(statement);
  }
  if (!given[0]) statement.expected(text('the section S1', 'a seção S1'));
  // A stretch with no section of its own keeps the one before it.
  const sections = beam.path
    .slice(1)
    .map((_, index) => given.slice(0, index + 1).findLast(Boolean) ?? given[0]);
  const varies = sections.some(
    ({ b, h, drop }) => b !== given[0].b || h !== given[0].h || drop !== given[0].drop,
  );
  Object.assign(beam, given[0], varies && { sections });
  drafted.sized = true;
}

function sizeColumn(id: string, statement: Statement, draft: Draft): void {
  const drafted = draft.find(draft.columns, id, statement);
  const column = drafted.element;
  let sides: [number, number] | undefined;
  let base: Point | undefined;
  while (!statement.done) {
    if (statement.take('R')) sides = statement.sizes();
    else if (statement.take('G')) column.outline = statement.polygon();
    else if (statement.take('ANG')) column.angle = statement.value();
    else if (statement.take('BASE')) base = statement.point();
    else if (statement.take('DSC')) statement.value();
    else if (statement.take('FCK')) {
      const fck = /^C?(\d+)$/i.exec(statement.string() ?? '')?.[1];
      column.criteria = {
        concrete: {
          fck: fck ? Number(fck) : statement.expected(text("a class such as 'C30'", "uma classe como 'C30'")),
        },
      };
    } else draft.skipUnknown(statement);
  }
  if (sides) {
    // BASE is where the node lies in the section's own axes, from its corner.
    const [b, h] = sides;
    const [u, v] = base ?? [b / 2, h / 2];
    const [x, y] = toGlobal({ origin: column.at, axis: heading((column.angle ?? 0) * DEGREE) }, [
      b / 2 - u,
      h / 2 - v,
    ]);
    Object.assign(column, { b, h, at: [tidy(x), tidy(y)] });
  } else if (column.outline && column.outline.length > 2) column.at = centroidOf(column.outline);
  drafted.sized = Boolean(sides ?? column.outline);
}

function sizeSlab(id: string, statement: Statement, draft: Draft): void {
  const drafted = draft.find(draft.slabs, id, statement);
  const slab = drafted.element;
  slab.h = statement.length();
  while (!statement.done) {
    if (statement.take('DFS')) slab.drop = statement.length();
    else if (statement.take('BALANCO')) slab.cantilever = true;
    else if (statement.take('LARM')) while (statement.atNumber) statement.value();
    else draft.skipUnknown(statement);
  }
  drafted.sized = true;
}

export function readDimensions(statement: Statement, draft: Draft): void {
  // The section of the storey above, and the strips of a wall-column with their polygons, play no part in a floor.
  if (statement.take('PSU') || statement.take('LAMINAS') || statement.peek(1)?.value === ',') return;
  const [id, kind] = statement.match(ELEMENT_NAME) ?? [];
  if (!id) draft.skipUnknown(statement);
  else (kind === 'V' ? sizeBeam : kind === 'P' ? sizeColumn : sizeSlab)(id, statement, draft);
}
