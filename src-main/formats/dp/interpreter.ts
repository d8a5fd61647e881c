import { error, Refusal, type Diagnostic } from '../../model/diagnostic';
import { dpCommandOf } from '../../model/dp-words';
import { chained } from '../../model/editing/affine';
import { legacyKindOf, stemOf } from '../../model/file-kinds';
import type { Point } from '../../model/geometry/vector';
import { fold, text, type Language } from '../../model/text';
import { DEGREE } from '../../model/units';
import { DEFAULT_SCALE, type CadFile } from '../cad/cad-file';
import { placementAt } from '../cad/placement';
import { readCadFile } from '../cad/read-cad-file';
import { Board } from './board';
import { COMMANDS } from './commands';
import { atArguments, BAD_CALL, defineNode, readArguments } from './commands/values';
import { scopeOf, type Context, type Scope } from './context';
import { Flow } from './flow';
import { fail, PAST_LIMIT, type Budget } from './limits';
import type { Statement } from './program';
import { Reader } from './reader';
import { Stopped, type Run } from './run';
import { DEFAULT_SETTINGS } from './settings';
import type { Found } from './shelves';
import { isReference, tokenize, type Token } from './tokens';
import { Variables } from './variables';

const SYSTEM_WORDS = /^(DOS|SIS(T|TEMA)?|SYSTEM|SHELL|EXE(C|CUTA|CUTE)?|CMD|COMANDO|!)$/;
/** A statement of up to this many words counts as one. */
const WORDS_PER_STATEMENT = 8;

function notFound(name: string, kinds: string): never {
  const shown = name.slice(0, 200);
  fail(
    'dp-not-found',
    `'${shown}' (${kinds}) is not in the project or in the libraries.`,
    `'${shown}' (${kinds}) não está no projeto nem nas bibliotecas.`,
  );
}

function unknownCommand({ text: word }: Token): never {
  if (SYSTEM_WORDS.test(word))
    fail(
      'dp-system',
      'Commands to the operating system are never run.',
      'Comandos do sistema operacional nunca são executados.',
    );
  const shown = word.slice(0, 40);
  fail('dp-unknown-command', `"${shown}" is not a command.`, `"${shown}" não é um comando.`);
}

/** Runs one program, with the files that it includes and the subprograms that it calls. */
export class Interpreter implements Context {
  readonly board: Board;
  readonly budget: Budget;
  readonly language: Language;
  scope: Scope;
  private readonly run: Run;
  private readonly main: Found;

  constructor(run: Run, main: Found) {
    [this.run, this.main, this.budget, this.language] = [run, main, run.budget, run.language];
    this.board = new Board(stemOf(main.file.name), run.budget);
    this.scope = scopeOf(new Variables(run.budget), DEFAULT_SETTINGS);
    // TQS's support folder is, here, the top of each library.
    this.scope.variables.own.set('_SUPORTE', '\\').set('_SUPPORTE', '\\').set('_ESCALA', DEFAULT_SCALE);
  }

  report(diagnostic: Diagnostic): void {
    this.run.report(diagnostic);
  }

  list(message: string): void {
    this.run.list(message);
  }

  /** The drawings are in `board.finished` afterwards, even if the run is stopped. */
  runProgram(): void {
    try {
      this.runFile(this.main);
      const line = this.board.openBlock?.line;
      const unclosed = text('This BLOCO has no FBL.', 'Este BLOCO não tem FBL.');
      if (line) this.report(error('dp-block', unclosed, { file: this.main.file.name, line }));
    } finally {
      this.board.finish();
    }
  }

  drawingNamed(name: string): CadFile {
    const { run } = this;
    this.budget.work(this.board.finished.length);
    const made = this.board.finished.findLast((drawing) => fold(drawing.name) === fold(name));
    if (made) return made;
    const found =
      run.find(name, ['DWG', 'DXF', 'DP'], this.scope.settings.BIBBLO) ?? notFound(name, '.DWG, .DXF, .DP');
    const drawing = run.drawings.get(found) ?? this.readDrawing(found, name);
    run.drawings.set(found, drawing);
    return drawing;
  }

  private readDrawing(found: Found, name: string): CadFile {
    if (legacyKindOf(found.file.name) !== 'dp') {
      const { drawing, diagnostics } = readCadFile(found.file);
      // Its numbers are taken as they are, whatever its unit and scale.
      for (const diagnostic of diagnostics)
        if (!diagnostic.code.endsWith('-assumed')) this.report(diagnostic);
      return drawing;
    }
    this.run.refuseCycle(found, false);
    const other = new Interpreter(this.run, found);
    other.runProgram();
    const { finished } = other.board;
    return (
      finished.find((drawing) => fold(drawing.name) === fold(stemOf(name))) ??
      finished.at(0) ??
      other.board.drawing
    );
  }

  private include(words: Reader): void {
    const [name, isOptional] = [words.string(), words.take('OPCIONAL')];
    words.end();
    const found = this.run.find(name, ['DP']);
    if (!found) return isOptional ? undefined : notFound(name, '.DP');
    this.run.refuseCycle(found, false);
    this.runFile(found);
  }

  private callSubprogram(words: Reader): void {
    const { board, scope: outer } = this;
    const name = words.string();
    const at: Point = words.atCoordinate && !atArguments(words) ? words.coordinate() : [0, 0];
    const angle = words.take('ANGULO') ? words.number() * DEGREE : 0;
    const given = readArguments(words);
    words.end();
    const found = this.run.find(name, ['DPS']) ?? notFound(name, '.DPS');
    this.run.refuseCycle(found, true);
    this.budget.work(10);

    const scope = scopeOf(new Variables(this.budget, outer.variables.global), outer.settings);
    for (const [key, value] of given) scope.variables.own.set(key, value);
    const { placement, openBlock } = board;
    [this.scope, board.placement] = [scope, chained(placementAt(at, angle), placement)];
    const isComplete = this.runFile(found);
    [this.scope, board.placement] = [outer, placement];
    if (board.openBlock !== openBlock) {
      board.openBlock = openBlock;
      fail(
        'dp-block',
        `BLOCO and FBL do not pair up in ${name}.`,
        `BLOCO e FBL não formam pares em ${name}.`,
      );
    }
    const [stray] = given.find(([key]) => !scope.declared.has(key)) ?? [];
    if (stray && isComplete && scope.declared.size > 0) {
      const known = [...scope.declared].join(', ');
      fail(
        'dp-parameter',
        `${name} has no parameter ${stray}; it has ${known}.`,
        `${name} não tem o parâmetro ${stray}; tem ${known}.`,
      );
    }
  }

  private wordsOf(statement: Statement): Reader {
    const tokens = statement.tokens ?? tokenize(statement.source);
    if (statement.hasRun) statement.tokens = tokens;
    statement.hasRun = true;
    this.budget.work(Math.max(1, tokens.length / WORDS_PER_STATEMENT));
    const hasVariables = tokens.some((token) => isReference(token) || token.kind === 'string');
    return new Reader(hasVariables ? this.scope.variables.fill(tokens) : tokens, this.scope.locations);
  }

  private execute(statement: Statement, flow: Flow): void {
    const words = this.wordsOf(statement);
    if (words.done) return;
    if (words.peek()?.kind === 'number' || words.atMark('(')) defineNode(words, this);
    else {
      const first = words.next();
      if (!flow.steer(statement, words, this)) {
        const command = first.kind === 'word' ? dpCommandOf(first.text) : undefined;
        if (command === 'INCLUI') this.include(words);
        else if (command === 'DP') this.callSubprogram(words);
        else ((command && COMMANDS[command]) ?? unknownCommand(first))(words, this, statement);
      }
    }
    words.end();
  }

  /** False if it was ended by a bad call. */
  private runFile(found: Found): boolean {
    const { run } = this;
    const flow = new Flow(run.programOf(found));
    const call = { found, line: 0 };
    let isComplete = true;
    run.calls.push(call);
    for (let statement; isComplete && (statement = flow.next());) {
      call.line = statement.line;
      try {
        this.execute(statement, flow);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        const [{ code }] = thrown.diagnostics;
        isComplete = code !== BAD_CALL;
        for (const diagnostic of thrown.diagnostics) run.report(diagnostic, isComplete ? 0 : 1);
        if (code === PAST_LIMIT || code === 'dp-not-found') throw new Stopped();
        flow.skipBlock();
      }
    }
    run.calls.pop();
    return isComplete;
  }
}
