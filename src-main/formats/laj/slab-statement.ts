import { error, Refusal } from '../../model/diagnostic';
import { range } from '../../model/lists';
import type { Fixity, Slab } from '../../model/project';
import { text } from '../../model/text';
import { tidy } from '../../model/units';
import { takeNumber, takeString, takeWord, type Lines } from '../inl/dialect';
import type { Statement } from '../ldf/statements';
import { FIXITY_LETTERS, NUMBER_WORDS, NUMBERED_SIDES, RIB_WORDS, type NumberName } from './words';

/** What one statement says of a slab, in kN and m. */
export interface SlabStatement extends Lines {
  id: string;
  title?: string;
  values: Partial<Record<NumberName, number>>;
  /** `H AUTO` */
  choosesThickness: boolean;
  cantilever?: boolean;
  edges: Slab['edges'];
  ribs?: NonNullable<Slab['ribs']>;
}

function readEdges(statement: Statement, order: number[]): Slab['edges'] {
  const letters = statement.peek()?.value.toUpperCase() ?? '';
  if (!/^[AELX]{4}$/.test(letters)) {
    statement.expected(text('four of the letters A, E, L and X', 'quatro letras entre A, E, L e X'));
  }
  if (statement.string() === undefined) takeWord(statement);
  const fixityOf = (letter: string): Fixity | undefined =>
    (['pinned', 'fixed', 'free'] as const).find((fixity) => FIXITY_LETTERS[fixity] === letter);
  const sides = order.map((side, index) => [NUMBERED_SIDES[side - 1], fixityOf(letters[index])] as const);
  return Object.fromEntries(sides.filter(([, fixity]) => fixity));
}

function readOrder(statement: Statement): number[] {
  const order = range(4).map(() => statement.value());
  if (order.toSorted().join() === '1,2,3,4') return order;
  return statement.refuse(
    'syntax',
    text('LADOS must list 1, 2, 3 and 4, each once.', 'LADOS deve listar 1, 2, 3 e 4, cada um uma vez.'),
  );
}

/** A direction whose rib has no width has no ribs, as in the listings of TQS. */
function ribsOf(statement: Statement, { values }: SlabStatement, isWhole: boolean): SlabStatement['ribs'] {
  const refuse = (en: string, pt: string): never => statement.refuse('incomplete-ribs', text(en, pt));
  const families = RIB_WORDS.flatMap(({ axis, width, gap, soffit }) => {
    const [b, clear] = [values[width], values[gap]];
    if (!b && !clear) return [];
    if (!b || !clear) return refuse(`${width} and ${gap} go together.`, `${width} e ${gap} vão juntos.`);
    const family = {
      spacing: tidy(b + clear),
      width: b,
      ...(values[soffit] && { soffitWidth: values[soffit] }),
    };
    return [[axis, family] as const];
  });
  const { CAPA: topping, HN, H, ENCH = 0 } = values;
  if (families.length === 0) {
    if (topping === undefined && HN === undefined) return undefined;
    refuse('HN and CAPA need LNX and DNX, or LNY and DNY.', 'HN e CAPA pedem LNX e DNX, ou LNY e DNY.');
  }
  if (topping === undefined) return refuse('A ribbed slab needs CAPA.', 'A laje nervurada precisa de CAPA.');
  if (HN !== undefined && H !== undefined && Math.abs(H - HN - topping) > 1e-6) {
    refuse('H differs from HN plus CAPA.', 'H difere de HN mais CAPA.');
  }
  return { ...Object.fromEntries(families), topping, fillerWeight: ENCH, moulds: isWhole ? 'whole' : 'cut' };
}

/** Reads what follows the slab's name. A word that is not known is an error: it might have been a load. */
export function readSlabStatement(statement: Statement, id: string, first: number): SlabStatement {
  const slab: SlabStatement = { id, first, last: first, values: {}, choosesThickness: false, edges: {} };
  const seen = new Set<string>();
  let order = [1, 2, 3, 4];
  slab.title = takeString(statement);
  while (!statement.done) {
    const { line } = statement;
    const word = takeWord(statement) ?? statement.expected(text('a word such as LX', 'uma palavra como LX'));
    const refuse = (code: string, en: string, pt: string): never => {
      throw new Refusal(error(code, text(en, pt), { line, element: id }));
    };
    if (seen.has(word)) refuse('repeated', `${word} is given twice.`, `${word} está repetido.`);
    seen.add(word);
    statement.take('=');
    if (word === 'H' && statement.take('AUTO')) slab.choosesThickness = true;
    else if (Object.hasOwn(NUMBER_WORDS, word)) {
      const { min, max, unit, size } = NUMBER_WORDS[word as NumberName];
      slab.values[word as NumberName] = tidy(takeNumber(statement, word, min, max, unit) * size);
    } else if (word === 'TITULO') {
      slab.title = takeString(statement) ?? statement.expected(text('a text', 'um texto entre apóstrofos'));
    } else if (word === 'LADOS') {
      if (seen.has('ENG')) refuse('syntax', 'LADOS must come before ENG.', 'LADOS deve vir antes de ENG.');
      order = readOrder(statement);
    } else if (word === 'ENG') slab.edges = readEdges(statement, order);
    else if (word === 'BALANCO' || word === 'SEMBALANCO') slab.cantilever = word === 'BALANCO';
    else if (word !== 'INTEIRAS') {
      refuse('unknown-word', `The word "${word}" is not known.`, `A palavra "${word}" não é conhecida.`);
    }
  }
  return { ...slab, last: statement.line, ribs: ribsOf(statement, slab, seen.has('INTEIRAS')) };
}
