import type { Progress } from '../design/progress';
import { diagnosticsOf, error, Refusal, type Diagnostic } from '../model/diagnostic';
import { sum, unique } from '../model/lists';
import { compose, text } from '../model/text';
import type { CheckedValue, SourceSummary } from '../model/validation-results';
import type { Case, Computed, Expectation } from './case';

const FILES = import.meta.glob<Case[]>('./cases/*.ts', { eager: true, import: 'default' });

export const CASES = Object.values(FILES)
  .flat()
  .sort((a, b) => a.source.localeCompare(b.source));

const SOURCE_NAMES: Partial<Record<string, string>> = {
  '002': 'TQS',
  '003': 'TQS',
  '004': 'NBR 6118',
  '005': 'J. M. Araújo',
  '006': 'J. M. Araújo',
  '008': 'Sanches Jr (1998)',
  '009': 'Botta (1998)',
  '010': 'Neves (2000)',
  '011': 'Branco (2002)',
  '012': 'Álvares (1999)',
  '013': 'Pituba (2006)',
  '014': 'F. A. Araújo (2003)',
  '015': 'Paula (2001)',
  '016': 'Nascimento Filho',
  '017': 'Marques',
};

export function validationSources(): SourceSummary[] {
  return unique(CASES.map(({ source }) => source)).map((source) => ({
    source,
    name: SOURCE_NAMES[source] ?? source,
    values: sum(CASES, (each) => (each.source === source ? each.values.length : 0)),
  }));
}

function compare({ source, id, title }: Case, value: Expectation, found: Computed): CheckedValue {
  const { key, label = key, unit = '', origin, expected, tolerance = 0, absolute = 0, curve, note } = value;
  const computed = Number.isFinite(found[key]) ? found[key] : null;
  const relative = tolerance * Math.abs(expected) > absolute;
  const allowed = relative ? tolerance * Math.abs(expected) : absolute;
  return {
    id: `${source}/${id}/${key}/${origin}`,
    source,
    case: id,
    title,
    label,
    unit,
    origin,
    expected,
    computed,
    tolerance: relative ? tolerance : absolute,
    relative,
    passed: computed !== null && Math.abs(computed - expected) <= allowed,
    ...(curve && { curve }),
    ...(note && { note }),
  };
}

export interface Validation {
  cases: CheckedValue[];
  diagnostics: Diagnostic[];
}

/** A run that throws fails its own values and no others. */
export async function runCase(each: Case): Promise<Validation> {
  const element = `${each.source}/${each.id}`;
  let found: Computed = {};
  let causes: Diagnostic[] = [];
  try {
    found = await each.run();
  } catch (thrown) {
    causes = diagnosticsOf(thrown).map((cause) => ({ ...cause, element }));
  }
  const cases = each.values.map((value) => compare(each, value, found));
  const missed = cases.filter(({ passed }) => !passed).map(({ label }) => label);
  const message = compose(
    (language) => `${text('Out of tolerance', 'Fora da tolerância')[language]}: ${missed.join('; ')}.`,
  );
  const failures = missed.length > 0 ? [error('validation-failed', message, { element })] : [];
  return { cases, diagnostics: [...causes, ...failures] };
}

export async function runValidation(source?: string, progress?: Progress): Promise<Validation> {
  const chosen = CASES.filter((each) => source === undefined || each.source === source.padStart(3, '0'));
  if (chosen.length === 0) {
    const known = unique(CASES.map((each) => each.source)).join(', ');
    const message = text(
      `There are no cases of source "${source}". Choose one of: ${known}.`,
      `Não há casos da fonte "${source}". Escolha uma destas: ${known}.`,
    );
    throw new Refusal(error('unknown-source', message, { field: 'source' }));
  }
  const results: Validation[] = [];
  for (const each of chosen) {
    results.push(await runCase(each));
    progress?.(results.length / chosen.length);
  }
  return {
    cases: results.flatMap(({ cases }) => cases),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}
