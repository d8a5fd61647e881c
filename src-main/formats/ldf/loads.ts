import { warning } from '../../model/diagnostic';
import { signedArea } from '../../model/geometry/polygon';
import { distance, type Point } from '../../model/geometry/vector';
import { sum } from '../../model/lists';
import type { Load } from '../../model/project';
import { text } from '../../model/text';
import { TF, tidy } from '../../model/units';
import { ELEMENT_NAME, type Draft } from './draft';
import type { Statement } from './statements';

type Extent =
  { kind: 'whole' } | { kind: 'line'; from: Point; to: Point } | { kind: 'area'; outline: Point[] };

export interface LdfLoad {
  id: string;
  extent: Extent;
  /** kN/m or kN/m² */
  value: number;
  line: number;
}

export function readLoads(statement: Statement, draft: Draft): LdfLoad[] {
  const [id, kind] = statement.match(ELEMENT_NAME) ?? [];
  if (!id) {
    draft.skipUnknown(statement);
    return [];
  }
  if (kind !== 'P') draft.find<unknown>(kind === 'V' ? draft.beams : draft.slabs, id, statement);
  const loads: LdfLoad[] = [];
  const add = (extent: Extent): void => {
    const { line } = statement;
    loads.push({ id, extent, line, value: tidy(statement.value() * TF) });
  };
  while (!statement.done) {
    if (kind !== 'P' && statement.take(kind === 'V' ? 'DIS' : 'ADI')) add({ kind: 'whole' });
    else if (kind !== 'P' && statement.take('DIP'))
      add({ kind: 'line', from: draft.node(statement), to: draft.node(statement) });
    else if (kind === 'L' && statement.take('ARE')) {
      const outline = statement
        .polygon()
        .filter((point, index, all) => distance(point, all[(index + 1) % all.length]) > 1e-6);
      if (!statement.take('VAL')) statement.expected(text('VAL', 'VAL'));
      add({ kind: 'area', outline });
    } else draft.skipUnknown(statement);
  }
  return loads.filter(({ extent }) => extent.kind !== 'line' || distance(extent.from, extent.to) > 1e-4);
}

function apply({ id, extent, value }: LdfLoad, kind: keyof Load, draft: Draft): void {
  const slab = draft.slabs.get(id)?.element;
  const element = slab ?? draft.beams.get(id)?.element;
  if (!element || value === 0) return;
  if (extent.kind === 'whole')
    element.loads = { ...element.loads, [kind]: tidy((element.loads?.[kind] ?? 0) + value) };
  else if (extent.kind === 'line') {
    // On a slab, a permanent line load is nearly always a wall; its deflection limit is the stricter one.
    const masonry = slab && kind === 'g' && { masonry: true };
    (element.lineLoads ??= []).push({ from: extent.from, to: extent.to, [kind]: value, ...masonry });
  } else if (slab) (slab.areaLoads ??= []).push({ outline: extent.outline, [kind]: value });
}

const [TOTAL, SELF_WEIGHT, PERMANENT, LIVE] = [1, 2, 3, 4];

function magnitude({ extent, value }: LdfLoad): number {
  if (extent.kind === 'line') return value * distance(extent.from, extent.to);
  return extent.kind === 'area' ? value * Math.abs(signedArea(extent.outline)) : value;
}

/** Case 1 repeats the sum of the others, so it is used only where it stands alone, and otherwise as a check. */
export function applyCases(cases: Map<number, LdfLoad[]>, draft: Draft): void {
  const of = (number: number): LdfLoad[] => cases.get(number) ?? [];
  for (const [number, loads] of cases) {
    if (number <= LIVE || loads.length === 0) continue;
    const message = text(
      `Load case ${number} is not known and was ignored.`,
      `O caso de carga ${number} não é conhecido e foi ignorado.`,
    );
    draft.diagnostics.push(warning('unknown-load-case', message, { line: loads[0].line }));
  }
  if (!cases.has(PERMANENT) && !cases.has(LIVE)) {
    for (const load of of(TOTAL)) apply(load, 'g', draft);
    const message = text(
      'The file has load case 1 alone, which was taken as permanent load.',
      'O arquivo só tem o caso de carga 1, que foi tomado como carga permanente.',
    );
    if (of(TOTAL).length > 0)
      draft.diagnostics.push(warning('loads-not-split', message, { line: of(TOTAL)[0].line }));
    return;
  }
  const permanent = [...of(SELF_WEIGHT), ...of(PERMANENT)];
  for (const load of permanent) apply(load, 'g', draft);
  for (const load of of(LIVE)) apply(load, 'q', draft);

  const parts = Map.groupBy([...permanent, ...of(LIVE)], ({ id }) => id);
  for (const [element, loads] of Map.groupBy(of(TOTAL), ({ id }) => id)) {
    const [total, split] = [loads, parts.get(element) ?? []].map((list) => sum(list, magnitude));
    // Each value is rounded to 0.01 tf in the file.
    if (Math.abs(total - split) <= 0.11 + 0.05 * total) continue;
    const message = text(
      'Its load in case 1 differs from the sum of cases 2 to 4, which is what was used.',
      'Sua carga no caso 1 difere da soma dos casos 2 a 4, que foi a utilizada.',
    );
    draft.diagnostics.push(warning('load-cases-differ', message, { element, line: loads[0].line }));
  }
}
