import { warning } from '../../model/diagnostic';
import { present } from '../../model/lists';
import { text } from '../../model/text';
import type { Context } from './context';
import { fail, LIMITS, stop } from './limits';
import type { Statement } from './program';
import type { Reader } from './reader';

interface Loop {
  /** The index of its first statement. */
  head: number;
  turns: number;
  /** How many a REPETE is to make. */
  count: number;
  counter?: { name: string; first: number; step: number };
}

const ENDLESS = text(
  'This loop makes over a million turns; is it endless?',
  'Este laço dá mais de um milhão de voltas; ele não tem fim?',
);
const AFTER_THE_END = text('Nothing after this FIM is run.', 'Nada depois deste FIM é executado.');

function readRepeat(words: Reader): Pick<Loop, 'count' | 'counter'> {
  if (!words.atAssignment()) return { count: Math.floor(words.number('formula') + 1e-9) };
  const name = words.name();
  words.needMark('=');
  const first = words.number();
  const last = words.take('ATE') ? words.number() : words.expected('ATE', 'ATE');
  const step = words.take('PASSO') ? words.number() : 1;
  if (step === 0) fail('dp-range', 'PASSO cannot be zero.', 'PASSO não pode ser zero.');
  return { count: Math.floor((last - first) / step + 1e-9) + 1, counter: { name, first, step } };
}

/** The way through one file: which statement comes next. */
export class Flow {
  private index = -1;
  private following = 0;
  private readonly loops: Loop[] = [];
  private readonly statements: Statement[];

  constructor(statements: Statement[]) {
    this.statements = statements;
  }

  next(): Statement | undefined {
    this.index = this.following++;
    return this.statements[this.index];
  }

  leaveFile(): void {
    this.following = this.statements.length;
  }

  /** After an error in the line that opens a block, none of the block runs. */
  skipBlock(): void {
    const { command, partner } = this.statements[this.index];
    if (command === 'FIM' || partner === undefined) return;
    if (this.loops.at(-1)?.head === this.index) this.loops.pop();
    this.following = this.endOf(this.statements[partner].command === 'SENAO' ? partner : this.index);
  }

  private endOf(head: number): number {
    return present(this.statements[head].partner) + 1;
  }

  private turn(loop: Loop, goesOn: boolean, { scope }: Context): void {
    if (!goesOn) {
      this.loops.pop();
      this.following = this.endOf(loop.head);
      return;
    }
    const { counter } = loop;
    if (counter) scope.variables.own.set(counter.name, counter.first + loop.turns * counter.step);
    if (++loop.turns > LIMITS.turns) stop(ENDLESS);
    this.following = loop.head + 1;
  }

  private enter(loop: Omit<Loop, 'head' | 'turns'>): Loop {
    if (loop.count > LIMITS.turns) stop(ENDLESS);
    return this.loops[this.loops.push({ head: this.index, turns: 0, ...loop }) - 1];
  }

  private close({ partner }: Statement, context: Context): void {
    if (partner === undefined) {
      // FIM also closes each drawing of a program that has several.
      const after = this.statements.at(this.following);
      if (after?.command === 'DESENHO') return;
      if (after && after.command !== 'FIM') context.report(warning('dp-unreached', AFTER_THE_END));
      return this.leaveFile();
    }
    const loop = this.loops.at(-1);
    if (loop?.head !== partner) return;
    if (this.statements[partner].command === 'ENQUANTO') this.following = partner;
    else this.turn(loop, loop.turns < loop.count, context);
  }

  /** False if the statement is not one of those that steer. */
  steer(statement: Statement, words: Reader, context: Context): boolean {
    const { command } = statement;
    if (command === 'SE') {
      if (!words.condition()) this.following = this.endOf(this.index);
    } else if (command === 'SENAO') this.following = this.endOf(this.index);
    else if (command === 'REPETE') {
      const loop = this.enter(readRepeat(words));
      this.turn(loop, loop.count > 0, context);
    } else if (command === 'ENQUANTO') {
      const running = this.loops.at(-1);
      this.turn(
        running?.head === this.index ? running : this.enter({ count: 0 }),
        words.condition(),
        context,
      );
    } else if (command === 'SAIA') {
      const loop =
        this.loops.at(-1) ?? fail('dp-syntax', 'This SAIA is in no loop.', 'Este SAIA não está em um laço.');
      this.turn(loop, false, context);
    } else if (command === 'RETORNE') this.leaveFile();
    else if (command === 'FIM') this.close(statement, context);
    else return false;
    return true;
  }
}
