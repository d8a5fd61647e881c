import type { Database } from 'better-sqlite3';
import type { Project } from '../model/project';
import type { DesignResult } from '../model/results';
import type { VerifyResult } from '../model/verify-results';
import { fingerprintOf, pack, unpack } from './blobs';
import { designInput } from '../model/design-input';

/** Each kind of result that a project keeps one of. */
export interface ResultKinds {
  design: DesignResult;
  verify: VerifyResult;
}

export interface Stored<T> {
  /** Of the model that it was computed from. */
  fingerprint: string;
  result: T;
}

/** Changes with anything that can change a result. */
export const modelFingerprint = (project: Project): string => fingerprintOf(designInput(project));

/** The nonlinear check runs the bars as edited, which the design's own fingerprint leaves out. */
export const barsFingerprint = (project: Project): string =>
  fingerprintOf([designInput(project), project.floors.map(({ barEdits }) => barEdits)]);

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

  /** The stored nonlinear check, and whether it is of this very model and these very bars. */
  verification(project: Project): { result: VerifyResult; isCurrent: boolean } | undefined {
    const stored = this.load(project.number, 'verify');
    return stored && { result: stored.result, isCurrent: stored.fingerprint === barsFingerprint(project) };
  }
}
