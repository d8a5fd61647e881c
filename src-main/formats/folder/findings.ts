import { Refusal, type Diagnostic } from '../../model/diagnostic';

export const softened = (diagnostic: Diagnostic): Diagnostic =>
  diagnostic.severity === 'error' ? { ...diagnostic, severity: 'warning' } : diagnostic;

/** What reading a folder has to report. */
export class Findings {
  readonly all: Diagnostic[] = [];

  add(...diagnostics: (Diagnostic | Diagnostic[])[]): void {
    for (const diagnostic of diagnostics.flat()) this.all.push(diagnostic);
  }

  /** One bad file does not stop the rest. Its errors become warnings where `isHarmless` says so. */
  attempt<T>(read: () => T, isHarmless: (diagnostic: Diagnostic) => boolean = () => false): T | undefined {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.add(
        thrown.diagnostics.map((diagnostic) => (isHarmless(diagnostic) ? softened(diagnostic) : diagnostic)),
      );
      return undefined;
    }
  }
}

/** TQS's own `.LAJ` and `.INL` are expected to be in another layout. */
export const isOtherLayout = ({ code }: Diagnostic): boolean =>
  code === 'other-layout' || code === 'not-text';
