import type { Text } from './text';

export type Severity = 'error' | 'warning' | 'info';

export interface Place {
  floor?: string;
  element?: string;
  file?: string;
  line?: number;
  /** Path of a value in a project or a call, such as `floors[0].slabs[2].h`. */
  field?: string;
}

export interface Diagnostic extends Place {
  severity: Severity;
  /** Stable: scripts match on it. */
  code: string;
  message: Text;
  remedy?: Text;
}

type Details = Place & { remedy?: Text };

const withSeverity =
  (severity: Severity) =>
  (code: string, message: Text, details: Details = {}): Diagnostic => ({
    severity,
    code,
    message,
    ...details,
  });

export const error = withSeverity('error');
export const warning = withSeverity('warning');
export const info = withSeverity('info');

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Adds the parts of a place that the diagnostics do not name already. */
export function placed(diagnostics: readonly Diagnostic[], place: Place): Diagnostic[] {
  return diagnostics.map((diagnostic) => ({ ...place, ...diagnostic }));
}

export function bySeverity(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const order: Severity[] = ['error', 'warning', 'info'];
  return diagnostics.toSorted((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
}

export function describePlace({ file, line, floor, element, field }: Place): string {
  const source = file && line ? `${file}:${line}` : file;
  return [source, floor, element, field].filter(Boolean).join(' › ');
}

/** Input or a call that cannot be taken. It crosses process boundaries as its diagnostics. */
export class Refusal extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map((item) => `${describePlace(item)} ${item.message.en}`.trim()).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Gives the refusals of some work the name of the file that it is about. */
export function withinFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Refusal ? new Refusal(...placed(thrown.diagnostics, { file })) : thrown;
  }
}

export function diagnosticsOf(thrown: unknown): Diagnostic[] {
  if (thrown instanceof Refusal) return thrown.diagnostics;
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  return [error('internal', { en: `Internal error: ${cause}`, pt: `Erro interno: ${cause}` })];
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; diagnostics: Diagnostic[] };

export async function outcomeOf<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (thrown) {
    return { ok: false, diagnostics: diagnosticsOf(thrown) };
  }
}

export function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new Refusal(...outcome.diagnostics);
  return outcome.value;
}
