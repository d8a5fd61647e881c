import { distance, type Point } from '../../model/geometry/vector';
import { ELEMENT_NAME, type Draft } from './draft';
import type { Statement } from './statements';

// What rests on what is found again from the geometry, so the qualifiers of nodes are read and let go.

function readBeam(id: string, statement: Statement, draft: Draft): void {
  if (!statement.take('EIXO')) statement.expected({ en: 'EIXO', pt: 'EIXO' });
  const beam = { id, path: [] as Point[], hingedStart: false, hingedEnd: false };
  draft.define(draft.beams, beam, statement);
  while (!statement.done) {
    if (statement.atNumber) beam.path.push(draft.node(statement));
    else if (statement.take('ARE')) beam.hingedStart = true;
    else if (statement.take('ARD')) beam.hingedEnd = true;
    else if (!statement.match(/^(N|(P|AV|RV)\d+[A-Z]?)$/)) draft.skipUnknown(statement, false);
  }
}

const STATUS = { CON: 'continues', NAS: 'starts', MOR: 'ends' } as const;

function readColumn(id: string, statement: Statement, draft: Draft): void {
  const at = draft.node(statement);
  let status: (typeof STATUS)[keyof typeof STATUS] = 'continues';
  while (!statement.done) {
    const word = statement.match(/^(CON|NAS|MOR)$/)?.[0] as keyof typeof STATUS | undefined;
    if (word) status = STATUS[word];
    else if (!statement.match(/^(CORTINA|FURADO)$/)) draft.skipUnknown(statement);
  }
  draft.define(draft.columns, { id, at, status }, statement);
}

function readSlab(id: string, statement: Statement, draft: Draft): void {
  const slab = {
    id,
    title: statement.string() ?? '',
    outline: [] as Point[],
    angle: undefined as number | undefined,
  };
  draft.define(draft.slabs, slab, statement);
  while (!statement.done) {
    if (statement.atNumber) slab.outline.push(draft.node(statement));
    else if (statement.take('AREA')) statement.value();
    else if (statement.take('ANG')) slab.angle = statement.value();
    else if (!statement.match(/^(GRE|LIV|P\d+[A-Z]?)$/)) draft.skipUnknown(statement, false);
  }
  slab.outline = slab.outline.filter(
    (point, index, all) => distance(point, all[(index + 1) % all.length]) > 1e-6,
  );
}

export function readGeometry(statement: Statement, draft: Draft): void {
  if (statement.atNumber) {
    draft.nodes.set(statement.number(), statement.point());
    while (!statement.done) draft.skipUnknown(statement);
    return;
  }
  const [id, kind] = statement.match(ELEMENT_NAME) ?? [];
  if (!id) draft.skipUnknown(statement);
  else (kind === 'V' ? readBeam : kind === 'P' ? readColumn : readSlab)(id, statement, draft);
}
