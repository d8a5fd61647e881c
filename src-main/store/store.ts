import Sqlite, { type Database } from 'better-sqlite3';
import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { error, Refusal } from '../model/diagnostic';
import { text } from '../model/text';
import { migrate } from './migrations';
import { Projects } from './projects';
import { Results } from './results';
import { Revisions } from './revisions';
import { Files } from './files';

/** The same folder for every host, so that the window and the browser show the same projects. */
export function storeFolder(): string {
  const { NERVURA_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (NERVURA_HOME) return NERVURA_HOME;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Nervura');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Nervura');
  return join(XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'nervura');
}

function openDatabase(folder: string): Database {
  const file = join(folder, 'nervura.sqlite');
  let database: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = new Sqlite(file);
    migrate(database);
    database.pragma('journal_mode = WAL');
    // An edit that the window shows as saved must survive a power cut.
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    return database;
  } catch (thrown) {
    database?.close();
    if (thrown instanceof Refusal) throw thrown;
    const cause = (thrown as Error).message;
    const message = text(
      `The store cannot be opened: ${cause}`,
      `Não foi possível abrir o banco de projetos: ${cause}`,
    );
    throw new Refusal(error('store-unavailable', message, { file }));
  }
}

export class Store {
  readonly projects: Projects;
  readonly files: Files;
  readonly results: Results;
  readonly revisions: Revisions;
  private readonly database: Database;

  /** `program` names the build, to which results belong. */
  constructor(folder: string, program: string) {
    this.database = openDatabase(folder);
    this.projects = new Projects(this.database);
    this.files = new Files(this.database);
    this.results = new Results(this.database, program);
    this.revisions = new Revisions(this.database);
  }

  /** Everything that `work` writes is kept, or none of it. */
  transaction<T>(work: () => T): T {
    return this.database.transaction(work).immediate();
  }

  setting(name: string): unknown {
    const json = this.database
      .prepare<[string], string>('SELECT content FROM settings WHERE name = ?')
      .pluck()
      .get(name);
    return json === undefined ? undefined : JSON.parse(json);
  }

  saveSetting(name: string, value: unknown): void {
    this.database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(name, JSON.stringify(value));
  }

  close(): void {
    this.database.close();
  }
}
