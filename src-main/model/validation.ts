import type { z } from 'zod';
import { error, Refusal, warning, type Diagnostic, type Place } from './diagnostic';
import { text, type Text } from './text';

type Path = readonly PropertyKey[];

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) =>
      typeof value === 'object' && value ? (value as Record<PropertyKey, unknown>)[key] : undefined,
    root,
  );
}

/** The path of a field and, inside a project, the names of its floor and element. */
function placeOf(root: unknown, path: Path): Place {
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const place: Place = field ? { field: field.replace(/^\./, '') } : {};
  if (path[0] !== 'floors') return place;
  const floor = valueAt(root, [...path.slice(0, 2), 'name']);
  const element = valueAt(root, [...path.slice(0, 4), 'id']);
  return {
    ...place,
    ...(typeof floor === 'string' && { floor }),
    ...(typeof element === 'string' && { element }),
  };
}

const TYPE_NAMES: Partial<Record<string, Text>> = {
  number: text('a number', 'um número'),
  int: text('a whole number', 'um número inteiro'),
  string: text('a text', 'um texto'),
  boolean: text('true or false', 'true ou false'),
  array: text('a list', 'uma lista'),
  tuple: text('a point [x, y]', 'um ponto [x, y]'),
  object: text('an object', 'um objeto'),
  record: text('an object', 'um objeto'),
};

function requirement(issue: z.core.$ZodIssue): Text {
  if (issue.code === 'invalid_type') {
    const type = TYPE_NAMES[issue.expected] ?? text(issue.expected, issue.expected);
    return text(`must be ${type.en}`, `deve ser ${type.pt}`);
  }
  const choices = issue.code === 'invalid_value' ? issue.values : 'options' in issue && issue.options;
  if (choices) {
    const values = choices.map(String).join(', ');
    return text(`must be one of: ${values}`, `deve ser um destes: ${values}`);
  }
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return text('is not valid', 'não é válido');
  const [limit, bound] =
    issue.code === 'too_small'
      ? [issue.minimum, issue.inclusive ? text('at least', 'no mínimo') : text('more than', 'mais que')]
      : [issue.maximum, text('at most', 'no máximo')];
  if (issue.origin === 'array')
    return text(`must have ${bound.en} ${limit} items`, `deve ter ${bound.pt} ${limit} itens`);
  if (issue.origin === 'string') {
    return text(`must have ${bound.en} ${limit} character(s)`, `deve ter ${bound.pt} ${limit} caractere(s)`);
  }
  return text(`must be ${bound.en} ${limit}`, `deve ser ${bound.pt} ${limit}`);
}

function fieldError(root: unknown, issue: z.core.$ZodIssue): Diagnostic {
  const value = valueAt(root, issue.path);
  const shown = (typeof value === 'number' ? String(value) : JSON.stringify(value ?? null)).slice(0, 40);
  const found =
    value === undefined
      ? text('it is missing', 'está faltando')
      : text(`found ${shown}`, `encontrado ${shown}`);
  const subject = issue.path.findLast((key) => typeof key === 'string');
  const name = subject ? text(`"${subject}"`, `"${subject}"`) : text('The content', 'O conteúdo');
  const rule = requirement(issue);
  const message = text(`${name.en} ${rule.en}; ${found.en}.`, `${name.pt} ${rule.pt}; ${found.pt}.`);
  return error('invalid-field', message, placeOf(root, issue.path));
}

export interface Validated<T> {
  value: T;
  diagnostics: Diagnostic[];
}

/** Checks data against a schema. A bad field is refused with its place; an unknown key is reported and left out. */
export function validate<T>(schema: z.ZodType<T>, data: unknown): Validated<T> {
  const result = schema.safeParse(data);
  if (result.success) return { value: result.data, diagnostics: [] };

  const known: unknown = structuredClone(data);
  const diagnostics = result.error.issues.flatMap((issue) => {
    if (issue.code !== 'unrecognized_keys') return [fieldError(data, issue)];
    return issue.keys.map((key) => {
      Reflect.deleteProperty(valueAt(known, issue.path) as object, key);
      const message = text(
        `The key "${key}" is not known here and was ignored.`,
        `A chave "${key}" não é conhecida aqui e foi ignorada.`,
      );
      return warning('unknown-key', message, placeOf(data, [...issue.path, key]));
    });
  });
  const retried = schema.safeParse(known);
  if (!retried.success) throw new Refusal(...diagnostics);
  return { value: retried.data, diagnostics };
}
