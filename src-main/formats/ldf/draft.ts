import type { Diagnostic } from '../../model/diagnostic';
import type { Point } from '../../model/geometry/vector';
import type { ProjectInput } from '../../model/project';
import { text } from '../../model/text';
import type { Statement } from './statements';

export type FloorInput = NonNullable<ProjectInput['floors']>[number];
type Input<Kind extends 'columns' | 'beams' | 'slabs'> = NonNullable<FloorInput[Kind]>[number];

interface Drafted<T> {
  element: T;
  /** Where it is defined. */
  line: number;
  sized: boolean;
}

export const MOST_REPORTED = 10_000;

/** A floor as far as the file has been read. */
export class Draft {
  readonly nodes = new Map<number, Point>();
  readonly columns = new Map<string, Drafted<Input<'columns'>>>();
  readonly beams = new Map<string, Drafted<Input<'beams'>>>();
  readonly slabs = new Map<string, Drafted<Input<'slabs'>>>();
  readonly diagnostics: Diagnostic[] = [];

  node(statement: Statement): Point {
    const number = statement.peek()?.value;
    const point = statement.atNumber
      ? this.nodes.get(Number(number))
      : statement.expected(text('a node', 'um nó'));
    if (!point)
      statement.refuse(
        'ldf-reference',
        text(`Node ${number} is not defined.`, `O nó ${number} não está definido.`),
      );
    statement.number();
    return point;
  }

  find<T>(elements: Map<string, Drafted<T>>, id: string, statement: Statement): Drafted<T> {
    const message = text(`${id} is not defined in GEOMETRIA.`, `${id} não está definido em GEOMETRIA.`);
    return elements.get(id) ?? statement.refuse('ldf-reference', message);
  }

  define<T extends { id: string }>(
    elements: Map<string, Drafted<T>>,
    element: T,
    statement: Statement,
  ): void {
    const { id } = element;
    if (elements.has(id))
      statement.refuse('duplicate-name', text(`${id} is defined twice.`, `${id} está definido duas vezes.`));
    elements.set(id, { element, line: statement.line, sized: false });
  }

  skipUnknown(statement: Statement, withValues = true): void {
    if (this.diagnostics.push(statement.unknown(withValues)) <= MOST_REPORTED) return;
    statement.refuse(
      'not-ldf',
      text('Over ten thousand words are not known.', 'Mais de dez mil palavras não são conhecidas.'),
    );
  }
}

export const ELEMENT_NAME = /^([VPL])\d+[A-Z]?$/;
