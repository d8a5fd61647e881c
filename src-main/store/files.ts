import type { Database } from 'better-sqlite3';

export interface StoredFile {
  name: string;
  bytes: Uint8Array;
}

/** The set of the files that a project was imported from. */
export const ORIGINAL = 'original';

/** Files that a project keeps whole, in named sets: the originals that it was imported from, for one. */
export class Files {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  save(project: number, kind: string, files: readonly StoredFile[]): void {
    const write = this.database.prepare('INSERT OR REPLACE INTO files VALUES (?, ?, ?, ?)');
    this.database.transaction(() =>
      files.forEach(({ name, bytes }) => write.run(project, kind, name, bytes)),
    )();
  }

  list(project: number, kind: string): { name: string; size: number }[] {
    return this.database
      .prepare<[number, string], { name: string; size: number }>(
        'SELECT name, length(bytes) AS size FROM files WHERE project = ? AND kind = ? ORDER BY name',
      )
      .all(project, kind);
  }

  load(project: number, kind: string, name: string): StoredFile | undefined {
    const bytes = this.database
      .prepare<[number, string, string], Buffer>(
        'SELECT bytes FROM files WHERE project = ? AND kind = ? AND name = ?',
      )
      .pluck()
      .get(project, kind, name);
    return bytes && { name, bytes: new Uint8Array(bytes) };
  }
}
