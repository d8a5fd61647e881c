import type { CriteriaOverrides, CriterionEntry, CriterionValue } from '../../model/criteria';
import { withCriterion } from '../../model/criteria';
import {
  BAR_LIMITS,
  STEEL_GRADES,
  type BarSize,
  type ChoiceCriterion,
  type FlagCriterion,
  type NumberCriterion,
} from '../../model/criteria/criterion';
import { Refusal, warning, type Diagnostic } from '../../model/diagnostic';
import { clamp } from '../../model/lists';
import { fold, text } from '../../model/text';
import { displayToFile, fileToDisplay, unitSymbol } from '../../model/units';
import type { Validated } from '../../model/validation';
import type { Statement } from '../ldf/statements';
import { decodeText, type InputFile } from '../text/decode-text';
import { inFile, readStatements, takeNumber, takeWord, type Lines } from './dialect';
import { CRITERIA_BY_NAME, KNOWN_CODES, nameOf, NOT_APPLIED } from './names';

export interface InlText extends Validated<CriteriaOverrides> {
  /** Every statement that sets a criterion. */
  places: (Lines & { entry: CriterionEntry })[];
  /** The line of FIM. */
  end?: number;
}

function readNumber(statement: Statement, name: string, criterion: NumberCriterion): number | null {
  if (criterion.default === null && statement.take('AUTO')) return null;
  const { quantity, min, max } = criterion;
  const [least, most] = [min, max].map((limit) => fileToDisplay(limit, quantity, 'tf'));
  const value = takeNumber(statement, name, least, most, unitSymbol(quantity, 'tf'));
  return clamp(displayToFile(value, quantity, 'tf'), min, max);
}

function readOption(
  statement: Statement,
  name: string,
  criterion: ChoiceCriterion | FlagCriterion,
): CriterionValue {
  const options = new Map<string, CriterionValue>(
    criterion.kind === 'flag'
      ? [
          ['SIM', true],
          ['NAO', false],
        ]
      : Object.keys(criterion.options).map((option) => [`'${option}'`, option]),
  );
  const token = statement.peek();
  const said = fold(token?.value ?? '');
  const named = [...options].find(([word]) => fold(word).replaceAll("'", '') === said)?.[1];
  const value = named ?? (statement.atNumber ? KNOWN_CODES[name]?.[Number(said)] : undefined);
  if (value === undefined) {
    const list = [...options.keys(), ...Object.keys(KNOWN_CODES[name] ?? {})].join(', ');
    statement.expected(text(`one of ${list}`, `um destes: ${list}`));
  }
  if (statement.atNumber) statement.value();
  else if (statement.string() === undefined) takeWord(statement);
  return value;
}

const MOST_BARS = 30;
const MOST_WARNINGS = 200;

/** Such as `8 'CA-50' 0.395 SIM; 10 'CA-50' 0.617 NAO`. */
function readBars(statement: Statement): BarSize[] {
  const bars: BarSize[] = [];
  do {
    const diameter = takeNumber(statement, 'Ø', BAR_LIMITS.diameter.min, BAR_LIMITS.diameter.max, 'mm');
    const grade = STEEL_GRADES.find((each) => each === statement.peek()?.value.toUpperCase());
    if (!grade) statement.expected(text("a steel such as 'CA-50'", "um aço como 'CA-50'"));
    statement.string();
    const mass = takeNumber(statement, 'kg/m', BAR_LIMITS.mass.min, BAR_LIMITS.mass.max);
    const use = !statement.match(/^N[AÃ]O$/);
    if (use) statement.take('SIM');
    bars.push({ diameter, grade, mass, use });
    statement.take(';');
  } while (statement.atNumber && bars.length < MOST_BARS);
  return bars;
}

function readValue(statement: Statement, entry: CriterionEntry): CriterionValue {
  const { criterion } = entry;
  statement.take('=');
  const value =
    criterion.kind === 'bars'
      ? readBars(statement)
      : criterion.kind === 'number'
        ? readNumber(statement, nameOf(entry), criterion)
        : readOption(statement, nameOf(entry), criterion);
  if (!statement.done) statement.expected(text('the end of the line', 'o fim da linha'));
  return value;
}

function ignored(name: string, line: number): Diagnostic {
  const remedy = NOT_APPLIED[name];
  if (remedy) {
    const message = text(
      `${name} was not applied: its rule in TQS is not known.`,
      `${name} não foi aplicado: sua regra no TQS não é conhecida.`,
    );
    return warning('criterion-not-applied', message, { line, remedy });
  }
  const message = text(
    `"${name}" is not a known criterion and was ignored.`,
    `"${name}" não é um critério conhecido e foi ignorado.`,
  );
  return warning('unknown-word', message, { line });
}

/** Refuses a text with any error, or in another layout. */
export function parseInl(content: string): InlText {
  const values = new Map<CriterionEntry, CriterionValue>();
  const places: InlText['places'] = [];
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => {
    if (diagnostics.length < MOST_WARNINGS) diagnostics.push(diagnostic);
    else if (diagnostics.length === MOST_WARNINGS) {
      const message = text(
        'There are more warnings from here on, which are not listed.',
        'Há mais avisos daqui em diante, que não são listados.',
      );
      diagnostics.push(warning('more-warnings', message, { line: diagnostic.line }));
    }
  };
  const { errors, end } = readStatements(content, '.INL', (statement) => {
    const first = statement.line;
    const name = takeWord(statement) ?? statement.peek()?.value ?? '';
    const entry = CRITERIA_BY_NAME.get(name);
    if (!entry) {
      report(ignored(name, first));
      return Object.hasOwn(NOT_APPLIED, name);
    }
    if (values.has(entry)) {
      const message = text(
        `${name} is given again; the last holds.`,
        `${name} está repetido; vale o último.`,
      );
      report(warning('repeated', message, { line: first }));
    }
    values.set(entry, readValue(statement, entry));
    places.push({ entry, first, last: statement.line });
    return true;
  });
  if (errors.length > 0) throw new Refusal(...errors, ...diagnostics.slice(0, 100));
  const value = [...values].reduce<CriteriaOverrides>(
    (all, [entry, each]) => withCriterion(all, entry, each),
    {},
  );
  return { value, diagnostics, places, end };
}

/** The criteria that a `PRJ-nnnn.INL` states. */
export function readInl(file: InputFile): Validated<CriteriaOverrides> {
  return inFile(file.name, () => {
    const { value, diagnostics } = parseInl(decodeText(file));
    return { value, diagnostics };
  });
}
