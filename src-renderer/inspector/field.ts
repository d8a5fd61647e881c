import type { Draft } from 'immer';
import type { Project } from '@main/model/project';
import type { Text } from '@main/model/text';
import type { Quantity } from '@main/model/units';

export type Path = readonly (string | number)[];

/** For a value that is not simply stored at its path, or that takes others with it. `target` is the element's path. */
export interface Access {
  get(element: unknown): unknown;
  set(draft: Draft<Project>, target: Path, value: unknown): void;
}

/** One editable value, at `path` inside an element. Its limits, and whether it may be empty, come from the schema. */
export type Field = { label: Text; path: Path; blank?: Text; access?: Access } & (
  | { kind: 'number'; quantity: Quantity }
  | { kind: 'text' }
  | { kind: 'flag' }
  | { kind: 'choice'; options: Record<string, Text> }
);

const pathOf = (dotted: string): Path =>
  dotted.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));

/** `blank` says what an empty value means. */
export const numberField = (path: string, quantity: Quantity, label: Text, blank?: Text): Field => ({
  kind: 'number',
  path: pathOf(path),
  quantity,
  label,
  blank,
});
export const textField = (path: string, label: Text): Field => ({ kind: 'text', path: pathOf(path), label });
export const flagField = (path: string, label: Text): Field => ({ kind: 'flag', path: pathOf(path), label });
export const choiceField = (
  path: string,
  label: Text,
  options: Record<string, Text>,
  blank?: Text,
): Field => ({ kind: 'choice', path: pathOf(path), label, options, blank });

type Node = Record<string | number, unknown>;

/** Sets a value in a draft; `undefined` removes it. */
export function setAt(draft: object, path: Path, value: unknown): void {
  const parent = path.slice(0, -1).reduce((node, key) => node[key] as Node, draft as Node);
  const key = path[path.length - 1];
  if (value === undefined) Reflect.deleteProperty(parent, key);
  else parent[key] = value;
}
