import { error, Refusal, warning } from '../../../model/diagnostic';
import { text, type Text } from '../../../model/text';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import type { Reader } from '../reader';
import type { Value } from '../variables';

/** An error with this code is the caller's: it is reported at the call, and ends the subprogram. */
export const BAD_CALL = 'dp-call';

const LAST_NODE = 999_999;

function valueOf(kind: 'N' | 'A' | 'C', words: Reader): Value {
  return kind === 'N' ? words.number('formula') : kind === 'A' ? words.string() : words.coordinate();
}

function assign(kind: 'N' | 'A' | 'C', words: Reader, into: Map<string, Value>): void {
  const name = words.name();
  words.needMark('=');
  into.set(name, valueOf(kind, words));
}

const local =
  (kind: 'N' | 'A' | 'C'): Command =>
  (words, { scope }) =>
    assign(kind, words, scope.variables.own);

const kindIn = (words: Reader): 'N' | 'A' | 'C' =>
  words.take('N', 'A', 'C') ?? words.expected('N, A or C', 'N, A ou C');

const declare: Command = (words, { scope }) => {
  const [kind, name] = [kindIn(words), words.name()];
  const usual = words.takeMark('=') ? valueOf(kind, words) : undefined;
  scope.declared.add(name);
  const value =
    scope.variables.own.get(name) ??
    usual ??
    fail(BAD_CALL, `The parameter ${name} is missing.`, `Falta o parâmetro ${name}.`);
  if (typeof value !== { N: 'number', A: 'string', C: 'object' }[kind]) {
    const wanted = {
      N: text('a number', 'um número'),
      A: text('a text', 'um texto'),
      C: text('a point', 'um ponto'),
    }[kind];
    fail(
      BAD_CALL,
      `The parameter ${name} must be ${wanted.en}.`,
      `O parâmetro ${name} deve ser ${wanted.pt}.`,
    );
  }
  scope.variables.own.set(name, value);
};

function argumentOf(words: Reader): Value {
  const named = words.optionalString() ?? (words.peek()?.kind === 'point' ? words.coordinate() : undefined);
  if (named !== undefined) return named;
  const value = words.number();
  return !words.atAssignment(1) && words.takeMark(',') ? [value, words.number()] : value;
}

export const atArguments = (words: Reader): boolean =>
  words.atMark('(') && (words.atAssignment(1) || words.peek(1)?.text === ')');

/** `( NAME = value; … )`, if it is there. */
export function readArguments(words: Reader): [string, Value][] {
  const values: [string, Value][] = [];
  if (!words.takeMark('(')) return values;
  while (!words.takeMark(')')) {
    if (!words.atAssignment()) words.expected('NAME = value, or ")"', 'NOME = valor, ou ")"');
    const name = words.name();
    words.needMark('=');
    values.push([name, argumentOf(words)]);
    if (!words.takeMark(';')) words.takeMark(',');
  }
  return values;
}

export function defineNode(words: Reader, { scope }: Context): void {
  const number = words.operand();
  if (!Number.isInteger(number) || number < 0 || number > LAST_NODE)
    fail('dp-range', `${number} cannot be the number of a node.`, `${number} não pode ser número de nó.`);
  scope.locations.nodes.set(number, words.coordinate());
}

const asWritten = (words: Reader): Text => {
  const message = words.string();
  return text(message, message);
};

export const VALUE_COMMANDS = {
  N: local('N'),
  A: local('A'),
  C: local('C'),
  GLOBAL: (words, { scope }) => assign(kindIn(words), words, scope.variables.global),
  PARAMETRO: declare,
  MENSAGEM: (words, context) => context.list(words.string()),
  AVISO: (words, context) => context.report(warning('dp-warning', asWritten(words))),
  ERRO: (words) => {
    throw new Refusal(error(BAD_CALL, asWritten(words)));
  },
} satisfies Record<string, Command>;
