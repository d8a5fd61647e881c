import Sqlite from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { refusalOf } from '../testing/expectations';
import { example } from '../testing/floors';
import { scratchFolder } from '../testing/scratch';
import { migrate, MIGRATIONS } from './migrations';
import { Store } from './store';

it('gives a project back whole after it is reopened, and results only to the build that made them', () => {
  const folder = scratchFolder();
  const project = example('apartment');
  const first = new Store(folder, 'a');
  first.projects.add(project);
  first.results.save(project.number, 'design', { fingerprint: 'f', result: { floors: [], diagnostics: [] } });
  expect(first.results.load(project.number, 'design').fingerprint).toBe('f');
  first.close();

  const second = new Store(folder, 'b');
  expect(second.projects.load(project.number)).toEqual(project);
  expect(second.results.load(project.number, 'design')).toBeUndefined();
  second.close();
});

it('keeps nothing of a save that fails half way', () => {
  const store = new Store(scratchFolder(), 'a');
  const project = example('house');
  store.projects.add(project);
  expect(() => store.projects.update({ ...project, title: 'Half', floors: [{ name: 1n }] })).toThrow();
  expect(store.projects.load(project.number)).toEqual(project);
  store.close();
});

it('migrates in order, all or nothing', () => {
  const database = new Sqlite(':memory:');
  migrate(database, ['CREATE TABLE a (x)']);
  expect(() => migrate(database, ['', 'INSERT INTO a VALUES (1)', 'nonsense'])).toThrow();
  migrate(database, ['nonsense', 'INSERT INTO a VALUES (2)']);
  expect(database.prepare('SELECT x FROM a').pluck().all()).toEqual([2]);
  expect(database.pragma('user_version', { simple: true })).toBe(2);
});

it('refuses a newer store and leaves it untouched', () => {
  const folder = scratchFolder();
  const file = join(folder, 'nervura.sqlite');
  const database = new Sqlite(file);
  database.pragma(`user_version = ${MIGRATIONS.length + 1}`);
  database.close();
  const before = readFileSync(file);
  expect(refusalOf(() => new Store(folder, 'a'))[0].code).toBe('newer-store');
  expect(readFileSync(file)).toEqual(before);
});
