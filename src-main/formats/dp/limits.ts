import { error, Refusal } from '../../model/diagnostic';
import { text, type Text } from '../../model/text';
import { MOST_POINTS, TOO_MANY_POINTS } from '../cad/explode';

export const LIMITS = {
  statements: 10_000_000,
  turns: 1_000_000,
  lines: 2_000_000,
  statementLength: 1_000_000,
  textLength: 10_000,
  brackets: 100,
  drawings: 200,
  messages: 1000,
  errors: 100,
  /** Of a coordinate or a size. */
  magnitude: 1e12,
};

/** Errors with this code end the run; after any other it goes on, to find the rest. */
export const PAST_LIMIT = 'dp-limit';

export function fail(code: string, en: string, pt: string): never {
  throw new Refusal(error(code, text(en, pt)));
}

export function stop(message: Text, line?: number): never {
  throw new Refusal(error(PAST_LIMIT, message, line ? { line } : {}));
}

/** What one run may still spend, over all its files and drawings. */
export class Budget {
  private statements = 0;
  private points = 0;

  /** Long statements and searches for files count as several. */
  work(statements: number): void {
    if ((this.statements += statements) <= LIMITS.statements) return;
    stop(
      text(
        'The program ran past ten million statements; is there an endless loop?',
        'O programa passou de dez milhões de comandos; há um laço sem fim?',
      ),
    );
  }

  draw(points: number): void {
    if ((this.points += points) > MOST_POINTS) stop(TOO_MANY_POINTS);
  }
}
