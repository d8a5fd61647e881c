import { error, info, Refusal, type Diagnostic } from '../../model/diagnostic';
import { normalizeRing } from '../../model/geometry/polygon';
import { add, boxOf, cornersOf, sizeOf, type Point } from '../../model/geometry/vector';
import { sum } from '../../model/lists';
import { parseProject } from '../../model/parse-project';
import { slabRectangle } from '../../model/plan/slab-rectangle';
import { LAST_PROJECT_NUMBER, type Floor, type Slab, type Wall } from '../../model/project';
import { text } from '../../model/text';
import { tidy } from '../../model/units';
import type { Validated } from '../../model/validation';
import { inFile, readStatements, takeNumber, takeString, takeWord } from '../inl/dialect';
import { decodeText, type InputFile } from '../text/decode-text';
import { looseWalls, ownWalls, ROOM_TO_GROW, Shelves } from './loose-slabs';
import { readSlabStatement, type SlabStatement } from './slab-statement';
import { MOMENT_WORDS, SLAB_NAME } from './words';

export interface LajText {
  slabs: SlabStatement[];
  projectNumber?: number;
  /** The line of FIM. */
  end?: number;
}

/** Refuses a text with any error, or in another layout. */
export function parseLaj(content: string): LajText {
  const slabs = new Map<string, SlabStatement>();
  const strangers: Diagnostic[] = [];
  let projectNumber: number | undefined;
  const { errors, end } = readStatements(content, '.LAJ', (statement) => {
    const { line } = statement;
    const word = takeWord(statement) ?? '';
    if (word === 'PROJETO') {
      projectNumber = Math.round(takeNumber(statement, word, 0, LAST_PROJECT_NUMBER));
      if (!statement.done) statement.expected(text('the end of the line', 'o fim da linha'));
      return true;
    }
    const id = word === 'LAJE' ? takeString(statement)?.trim() : SLAB_NAME.exec(word)?.[0];
    if (!id) {
      const message = text(
        'A line must start with a slab’s name, such as L1. End a line with - to continue it.',
        'A linha deve começar pelo nome de uma laje, como L1. Termine a linha com - para continuá-la.',
      );
      if (strangers.length < 100) strangers.push(error('syntax', message, { line }));
      return false;
    }
    if (slabs.has(id)) statement.refuse('repeated', text(`${id} is given twice.`, `${id} está repetida.`));
    slabs.set(id, readSlabStatement(statement, id, line));
    return true;
  });
  const all = [...errors, ...strangers].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (all.length > 0) throw new Refusal(...all);
  return { slabs: [...slabs.values()], projectNumber, end };
}

/** The sides of the rectangle around a slab, in its own axes. */
export function enclosingSpans(slab: Slab): Point {
  const outline = normalizeRing(slab.outline);
  const { lx, ly } = slabRectangle({ slab, outline, region: [outline], clear: [] });
  return [lx, ly];
}

/** Thickness, loads, level and title stay unless stated. Edges, moments and ribs are those stated and no others. */
function withStated(slab: Slab, { values, ribs, ...stated }: SlabStatement): Slab {
  const { h: oldDepth, ribs: oldRibs, ...rest } = slab;
  const ribbedDepth = ribs && values.HN !== undefined ? tidy(values.HN + ribs.topping) : undefined;
  const h = stated.choosesThickness ? undefined : (values.H ?? ribbedDepth ?? oldDepth);
  const moments = MOMENT_WORDS.filter(([word]) => word in values).map(([word, key]) => [key, values[word]]);
  const { origin, solidAtColumns } = oldRibs ?? {};
  const unspoken = { ...(origin && { origin }), ...(solidAtColumns !== undefined && { solidAtColumns }) };
  return {
    ...rest,
    ...(h !== undefined && { h }),
    ...(ribs && { ribs: { ...ribs, ...unspoken } }),
    ...(values.ANG !== undefined && { angle: values.ANG }),
    title: stated.title ?? slab.title,
    drop: values.DFS ?? slab.drop,
    loads: { g: values.G ?? slab.loads.g, q: values.Q ?? slab.loads.q },
    cantilever: stated.cantilever ?? slab.cantilever,
    moments: Object.fromEntries(moments) as Slab['moments'],
  };
}

/** Spans are written to the millimetre, so one that is within it is the plan's own. */
const SAME_SPAN = 0.00051;

function inPlan(before: Slab, statement: SlabStatement): Slab {
  const slab = { ...withStated(before, statement), edges: statement.edges };
  // Taken with the old angle as well: a new one may swap the spans that the text still shows.
  const own = [slab, before].map(enclosingSpans);
  const stated = [statement.values.LX, statement.values.LY];
  const agrees = (spans: Point, index: number): boolean =>
    Math.abs((stated[index] ?? spans[index]) - spans[index]) < SAME_SPAN;
  const isUntouched = own.some((spans) => agrees(spans, 0) && agrees(spans, 1));
  const imposed = ['lx', 'ly'].flatMap((key, index) => (agrees(own[0], index) ? [] : [[key, stated[index]]]));
  if (isUntouched) delete slab.spans;
  else slab.spans = Object.fromEntries(imposed) as Slab['spans'];
  return slab;
}

const blankFloor = (name: string): Floor =>
  parseProject({ floors: [{ name, criteria: { analysis: { method: 'simplified' } } }] }).value.floors[0];

const [BLANK_SLAB] = parseProject({
  floors: [{ slabs: [{ id: 'L', outline: cornersOf({ min: [0, 0], max: [1, 1] }) }] }],
}).value.floors[0].slabs;

function looseSlab(before: Slab | undefined, statement: SlabStatement, shelves: Shelves): Slab {
  const { id, values, first: line } = statement;
  const old = before && boxOf(before.outline);
  const [lx, ly] = [values.LX ?? (old && sizeOf(old)[0]), values.LY ?? (old && sizeOf(old)[1])];
  if (lx === undefined || ly === undefined) {
    const message = text(
      `${id} is not on the plan, so it needs LX and LY.`,
      `${id} não está na planta, e por isso precisa de LX e LY.`,
    );
    throw new Refusal(error('no-spans', message, { line, element: id }));
  }
  const stays = old && lx <= sizeOf(old)[0] + ROOM_TO_GROW && ly <= sizeOf(old)[1] + ROOM_TO_GROW;
  const [right, top] = add(old?.min ?? [0, 0], [lx, ly]).map(tidy);
  const box = stays ? { min: old.min, max: [right, top] as const } : shelves.place([lx, ly]);
  return { ...withStated(before ?? BLANK_SLAB, statement), id, outline: cornersOf(box), edges: {} };
}

/** Applies the statements to a floor, unchecked. A slab that the plan lacks joins it as a loose rectangle. */
export function applyLaj(floor: Floor, statements: SlabStatement[]): Validated<Floor> {
  const slabs = new Map(floor.slabs.map((slab) => [slab.id, slab]));
  const walls = new Map<string, Wall>(floor.walls.map((wall) => [wall.id, wall]));
  const shelves = new Shelves(
    floor,
    sum(statements, ({ values }) => (values.LX ?? 0) * (values.LY ?? 0)),
  );
  const diagnostics: Diagnostic[] = [];
  for (const statement of statements) {
    const { id, first: line } = statement;
    const before = slabs.get(id);
    const own = before && ownWalls(before, walls);
    if (before && !own) {
      slabs.set(id, inPlan(before, statement));
      continue;
    }
    const slab = looseSlab(before, statement, shelves);
    const next = looseWalls(slab, statement.edges);
    if (next.length === 0) {
      const message = text(`${id} has four free sides.`, `${id} tem os quatro lados livres.`);
      throw new Refusal(error('no-support', message, { line, element: id }));
    }
    slabs.set(id, slab);
    for (const wall of own ?? [])
      if (wall && !next.some((each) => each.id === wall.id)) walls.delete(wall.id);
    for (const wall of next) walls.set(wall.id, { ...wall, b: walls.get(wall.id)?.b ?? wall.b });
    if (!before && floor.slabs.length > 0) {
      const message = text(
        `${id} is not on the plan: it was set beside it, on supports of its own.`,
        `${id} não está na planta: foi posta ao lado dela, com apoios próprios.`,
      );
      diagnostics.push(info('loose-slab', message, { line, element: id }));
    }
  }
  return { value: { ...floor, slabs: [...slabs.values()], walls: [...walls.values()] }, diagnostics };
}

/** The floor as a text changes it, checked like any other input. */
export function floorWithLaj(floor: Floor, content: string): Validated<Floor> & { projectNumber?: number } {
  const { slabs, projectNumber } = parseLaj(content);
  const { value, diagnostics } = applyLaj(floor, slabs);
  try {
    return { value: parseProject({ floors: [value] }).value.floors[0], diagnostics, projectNumber };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const lines = new Map(slabs.map(({ id, first }) => [id, first]));
    const located = (item: Diagnostic): Diagnostic => ({
      ...item,
      field: undefined,
      line: lines.get(item.element ?? ''),
    });
    throw new Refusal(...thrown.diagnostics.slice(0, 100).map(located));
  }
}

/** A `.LAJ` over its floor or, with none, a floor of loose rectangles for the simplified process. */
export function readLaj(file: InputFile, floor?: Floor): Validated<Floor> & { projectNumber?: number } {
  return inFile(file.name, () => {
    const name =
      file.name
        .replace(/^.*\//, '')
        .replace(/\.[^.]*$/, '')
        .trim()
        .slice(0, 80) || 'Lajes';
    const read = floorWithLaj(floor ?? blankFloor(name), decodeText(file));
    if (read.value.slabs.length > 0 || floor) return read;
    throw new Refusal(error('no-slabs', text('The file has no slabs.', 'O arquivo não tem lajes.')));
  });
}
