import type { Database } from 'better-sqlite3';
import type { Project } from '../model/project';
import type { DesignResult } from '../model/results';
import { fingerprintOf, pack, unpack } from './blobs';
import { designInput } from '../model/design-input';

/** Each kind of result that a project keeps one of. */
export interface ResultKinds {
  design: DesignResult;
}

export interface Stored<T> {
  /** Of the model that it was computed from. */
  fingerprint: string;
  result: T;
}

/** Changes with anything that can change a result. */
export const modelFingerprint = (project: Project): string => fingerprintOf(designInput(project));

/** Results can always be computed again, so those of another version of the program are not shown. */
export class Results {
  private readonly database: Database;
  private readonly program: string;

  constructor(database: Database, program: string) {
    this.database = database;
    this.program = program;
  }

  save<Kind extends keyof ResultKinds>(
    project: number,
    kind: Kind,
    { fingerprint, result }: Stored<ResultKinds[Kind]>,
  ): void {
    this.database
      .prepare('INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?)')
      .run(project, kind, this.program, fingerprint, pack(result));
  }

  load<Kind extends keyof ResultKinds>(project: number, kind: Kind): Stored<ResultKinds[Kind]> | undefined {
    const row = this.database
      .prepare<[number, string, string], { fingerprint: string; content: Buffer }>(
        'SELECT fingerprint, content FROM results WHERE project = ? AND kind = ? AND program = ?',
      )
      .get(project, kind, this.program);
    return row && { fingerprint: row.fingerprint, result: unpack(row.content) as ResultKinds[Kind] };
  }
}
