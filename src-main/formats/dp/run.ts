import { info, placed, Refusal, type Diagnostic, type Place } from '../../model/diagnostic';
import { baseNameOf } from '../../model/file-kinds';
import { fold, text, type Language } from '../../model/text';
import type { CadFile } from '../cad/cad-file';
import { DEEPEST } from '../cad/explode';
import { decodeText } from '../text/decode-text';
import { Budget, LIMITS, stop } from './limits';
import { parseProgram, type Statement } from './program';
import type { Found, Shelves } from './shelves';

/** A file being run, and the line that it is at. */
export interface Call {
  found: Found;
  line: number;
}

/** Ends the whole run, its cause having been reported. */
export class Stopped extends Error {}

/** What a search for a file costs, in statements. */
const SEARCH_COST = 500;

/** What the files of one run share: limits, files read so far, and what there is to tell. */
export class Run {
  readonly budget = new Budget();
  readonly diagnostics: Diagnostic[] = [];
  readonly listing: string[] = [];
  readonly calls: Call[] = [];
  /** Outside drawings that have been read, by their files. */
  readonly drawings = new Map<Found, CadFile>();
  readonly language: Language;
  private readonly shelves: Shelves;
  private readonly searches = new Map<string, Found | undefined>();
  private readonly files: Found[] = [];
  private readonly programs = new Map<Found, Statement[]>();
  private readonly reported = new Set<string>();
  private errors = 0;

  constructor(shelves: Shelves, main: Found, language: Language) {
    [this.shelves, this.language] = [shelves, language];
    this.files.push(main);
  }

  /** The names of the other files that were read. */
  get used(): string[] {
    return this.files.slice(1).map(({ file }) => file.name);
  }

  /** A name with no extension is tried with each of these. One file is always the same object. */
  find(typed: string, extensions: string[], folders: string[] = []): Found | undefined {
    const { found: from } = this.calls[this.calls.length - 1];
    const key = `${from.file.name}|${typed}|${extensions[0]}|${folders.join(';')}`;
    this.budget.work(key.length / 20);
    if (this.searches.has(key)) return this.searches.get(key);
    this.budget.work(SEARCH_COST * (1 + folders.length));
    const hasExtension = /\.[a-z]{2,3}$/i.test(baseNameOf(typed.trim()));
    const names = hasExtension
      ? [typed.trim()]
      : extensions.map((extension) => `${typed.trim()}.${extension}`);
    const fresh = this.shelves.find(names, from, this.files[0], folders);
    const known =
      fresh && this.files.find(({ shelf, path }) => shelf === fresh.shelf && fold(path) === fold(fresh.path));
    if (fresh && !known) this.files.push(fresh);
    this.searches.set(key, known ?? fresh);
    return known ?? fresh;
  }

  programOf(found: Found): Statement[] {
    try {
      const statements = this.programs.get(found) ?? parseProgram(decodeText(found.file));
      this.programs.set(found, statements);
      return statements;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      for (const diagnostic of placed(thrown.diagnostics, { file: found.file.name })) this.report(diagnostic);
      throw new Stopped();
    }
  }

  /** A subprogram may call itself, since its parameters can end that; any other file may not. */
  refuseCycle(found: Found, mayRecur: boolean): void {
    const first = this.calls.findIndex((call) => call.found === found);
    if (first >= 0 && !mayRecur) {
      const cycle = [...this.calls.slice(first), { found }]
        .map((call) => baseNameOf(call.found.file.name))
        .join(' → ');
      stop(
        text(
          `The files include each other in a cycle: ${cycle}.`,
          `Os arquivos se incluem em ciclo: ${cycle}.`,
        ),
      );
    }
    if (this.calls.length > DEEPEST) {
      stop(
        text(
          `Includes and subprograms are nested more than ${DEEPEST} deep.`,
          `Há mais de ${DEEPEST} níveis de inclusões e subprogramas.`,
        ),
      );
    }
  }

  private placeOf(call: Call | undefined): Place {
    return call ? { file: call.found.file.name, line: call.line } : {};
  }

  private add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.file}:${diagnostic.line}:${diagnostic.code}:${diagnostic.message.en}`;
    if (this.reported.has(key) || (this.reported.size >= LIMITS.messages && diagnostic.severity !== 'error'))
      return;
    this.reported.add(key);
    this.diagnostics.push(diagnostic);
  }

  /** At the running line, or `up` calls above it, unless it has a file of its own. */
  report(given: Diagnostic, up = 0): void {
    if (given.severity !== 'error') this.budget.work(10);
    const place = this.placeOf(this.calls[Math.max(0, this.calls.length - 1 - up)]);
    const diagnostic = given.file ? given : { ...place, ...given };
    this.add(diagnostic);
    if (diagnostic.severity !== 'error') return;
    const top = this.placeOf(this.calls[0]);
    if (top.file && top.file !== diagnostic.file) {
      const name = baseNameOf(diagnostic.file ?? '');
      this.add(
        info(
          'dp-called-from',
          text(`${name}, used here, has an error.`, `${name}, usado aqui, tem um erro.`),
          top,
        ),
      );
    }
    if (++this.errors >= LIMITS.errors) throw new Stopped();
  }

  list(message: string): void {
    if (this.listing.length < LIMITS.messages) this.listing.push(message);
    else if (this.listing.length === LIMITS.messages) this.listing.push('…');
  }
}
