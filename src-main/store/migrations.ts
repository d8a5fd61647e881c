import type { Database } from 'better-sqlite3';
import { error, Refusal } from '../model/diagnostic';
import { text } from '../model/text';

/** Migration n takes the store from version n − 1 to n. A released one is never edited: add another. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE projects (
     number INTEGER PRIMARY KEY CHECK (number BETWEEN 0 AND 9999),
     title TEXT NOT NULL,
     details TEXT NOT NULL,
     criteria TEXT NOT NULL,
     updated TEXT NOT NULL
   ) STRICT;
   CREATE TABLE floors (
     project INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
     position INTEGER NOT NULL,
     content TEXT NOT NULL,
     PRIMARY KEY (project, position)
   ) STRICT;
   CREATE TABLE results (
     project INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
     kind TEXT NOT NULL,
     program TEXT NOT NULL,
     fingerprint TEXT NOT NULL,
     content BLOB NOT NULL,
     PRIMARY KEY (project, kind)
   ) STRICT;
   CREATE TABLE revisions (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     project INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
     name TEXT NOT NULL,
     created TEXT NOT NULL,
     checked INTEGER NOT NULL,
     fingerprint TEXT NOT NULL,
     content BLOB NOT NULL
   ) STRICT;
   CREATE TABLE files (
     project INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
     kind TEXT NOT NULL,
     name TEXT NOT NULL,
     bytes BLOB NOT NULL,
     PRIMARY KEY (project, kind, name)
   ) STRICT;
   CREATE TABLE settings (name TEXT PRIMARY KEY, content TEXT NOT NULL) STRICT;`,
];

export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  const version = (): number => database.pragma('user_version', { simple: true }) as number;
  if (version() > migrations.length) {
    const message = text(
      'The store was written by a newer Nervura.',
      'O banco de projetos foi gravado por um Nervura mais novo.',
    );
    throw new Refusal(
      error('newer-store', message, {
        file: database.name,
        remedy: text('Update Nervura.', 'Atualize o Nervura.'),
      }),
    );
  }
  if (version() === migrations.length) return;
  // The version is read again under the write lock, in case another instance has just migrated.
  database
    .transaction(() => {
      for (const migration of migrations.slice(version())) database.exec(migration);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
