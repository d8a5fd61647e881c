import { error, placed, Refusal, type Diagnostic, withinFile } from '../../model/diagnostic';
import { stemOf } from '../../model/file-kinds';
import { parseProject } from '../../model/parse-project';
import type { Floor } from '../../model/project';
import { text, type Text } from '../../model/text';
import { decodeText, type InputFile } from '../text/decode-text';
import { readDimensions } from './dimensions';
import { Draft, MOST_REPORTED } from './draft';
import { readGeometry } from './geometry';
import { applyCases, readLoads, type LdfLoad } from './loads';
import { CUT_FILE, statementsOf, type Statement } from './statements';

export interface LdfFloor {
  floor: Floor;
  /** From the comment that heads the file. */
  building?: { name: string; number: number };
  projectNumber?: number;
  /** When TQS wrote it, in an order that sorts: year, month, day and time. */
  written?: string;
  diagnostics: Diagnostic[];
}

const SECTION = /^(GEOMETRIA|DIMENSOES|CARGAS|TSECOES|TMATERIAIS|GRELHA|CAD\/(LAJES|VIGAS))$/;

function cut(what: Text, line: number): Refusal {
  const remedy = text(
    'Copy the file again, or have TQS write it again.',
    'Copie o arquivo de novo ou regrave-o no TQS.',
  );
  return new Refusal(
    error('file-cut', text(`${CUT_FILE.en}: ${what.en}.`, `${CUT_FILE.pt}: ${what.pt}.`), { line, remedy }),
  );
}

/** Splits the file into sections first, so that a cut is reported as a cut and not as the half statement it leaves. */
function sectionsOf(
  statements: Statement[],
  draft: Draft,
  lastLine: number,
): { name: string; head: Statement; body: Statement[] }[] {
  const sections: ReturnType<typeof sectionsOf> = [];
  let open: (typeof sections)[number] | undefined;
  for (const statement of statements) {
    if (statement.take('DEFINE')) {
      if (!statement.match(/^(NLISTA|NLISRES|LISTA|ESCALA)$/) && !statement.done)
        draft.skipUnknown(statement);
    } else if (open) {
      if (statement.take('FIM')) open = undefined;
      else if (SECTION.test(statement.peek()?.value ?? ''))
        statement.expected(text(`FIM, to close ${open.name}`, `FIM, para fechar ${open.name}`));
      else open.body.push(statement);
    } else {
      const name = statement.match(SECTION)?.[0];
      if (name) sections.push((open = { name, head: statement, body: [] }));
      else if (!statement.match(/^(PROJETO|CTOR|FIM)$/)) draft.skipUnknown(statement);
    }
  }
  if (open) throw cut(text(`${open.name} has no FIM`, `${open.name} não tem FIM`), lastLine);
  return sections;
}

function readDraft(content: string): Draft {
  const draft = new Draft();
  const lastLine = content.trimEnd().split('\n').length;
  const sections = sectionsOf([...statementsOf(content)], draft, lastLine);
  const has = (wanted: string): boolean => sections.some(({ name }) => name === wanted);
  if (!has('GEOMETRIA')) {
    throw new Refusal(
      error(
        'not-ldf',
        text('This is not an LDF file: it has no GEOMETRIA.', 'Este não é um arquivo LDF: falta GEOMETRIA.'),
        { line: lastLine },
      ),
    );
  }
  const absent = ['DIMENSOES', 'CARGAS'].find((name) => !has(name));
  if (absent) throw cut(text(`it has no ${absent}`, `falta ${absent}`), lastLine);

  const cases = new Map<number, LdfLoad[]>();
  for (const { name, head, body } of sections) {
    if (name === 'GEOMETRIA') for (const statement of body) readGeometry(statement, draft);
    else if (name === 'DIMENSOES') for (const statement of body) readDimensions(statement, draft);
    else if (name === 'CARGAS') {
      const number = head.take('CASO') ? head.number() : 1;
      const loads = cases.get(number) ?? [];
      cases.set(number, loads);
      for (const statement of body) for (const load of readLoads(statement, draft)) loads.push(load);
    } else if (!['TSECOES', 'TMATERIAIS'].includes(name))
      for (const statement of body) draft.skipUnknown(statement);
  }
  // The Modelador always writes four cases; fewer mean that the file ends between two of them.
  const writesFour = cases.has(2) || /Modelador Estrutural|carregamentos 1 a 4/i.test(content);
  const missing = [1, 2, 3, 4].find((number) => !cases.has(number));
  if (writesFour && missing && !cases.has(4))
    throw cut(text(`it has no load case ${missing}`, `falta o caso de carga ${missing}`), lastLine);
  applyCases(cases, draft);
  return draft;
}

function floorOf(draft: Draft, name: string): Floor {
  const drafted = new Map<string, { line: number; sized: boolean }>([
    ...draft.columns,
    ...draft.beams,
    ...draft.slabs,
  ]);
  const unsized = [...drafted].filter(([, { sized }]) => !sized);
  if (unsized.length > 0) {
    const message = text('It has no size in DIMENSOES.', 'Não tem dimensões em DIMENSOES.');
    throw new Refusal(
      ...unsized
        .slice(0, MOST_REPORTED)
        .map(([element, { line }]) => error('ldf-unsized', message, { element, line })),
    );
  }
  const [columns, beams, slabs] = [draft.columns, draft.beams, draft.slabs].map((elements) =>
    [...elements.values()].map(({ element }) => element),
  );
  try {
    return parseProject({ floors: [{ name, columns, beams, slabs }] }).value.floors[0];
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    throw new Refusal(
      ...thrown.diagnostics.slice(0, MOST_REPORTED).map((item) => ({
        ...item,
        field: undefined,
        line: drafted.get(item.element ?? '')?.line,
      })),
    );
  }
}

/** Reads the formwork language of TQS, as its Modelador writes it. */
export function readLdf(file: InputFile): LdfFloor {
  return withinFile(file.name, () => {
    const content = decodeText(file);
    const header = (word: string): RegExpExecArray | null =>
      new RegExp(`^\\s*\\$\\s+${word}\\s+(\\S.{0,70}?)\\s+Projeto\\s+(\\d{1,4})\\s*$`, 'im').exec(
        content.slice(0, 4000),
      );
    const [floor, building] = [header('Pavimento'), header('Edif.cio')];
    const [, day, month, year, time] =
      /\$\s+(\d\d)\/(\d\d)\/(\d{4}) - ([\d:]+)/.exec(content.slice(0, 4000)) ?? [];
    const draft = readDraft(content);
    const fileName = stemOf(file.name).trim();
    return {
      floor: floorOf(draft, floor?.[1] ?? (fileName.slice(0, 80) || 'Pavimento')),
      building: building ? { name: building[1], number: Number(building[2]) } : undefined,
      projectNumber: floor ? Number(floor[2]) : undefined,
      written: year && `${year}-${month}-${day} ${time}`,
      diagnostics: placed(draft.diagnostics, { file: file.name }).sort(
        (a, b) => (a.line ?? 0) - (b.line ?? 0),
      ),
    };
  });
}
