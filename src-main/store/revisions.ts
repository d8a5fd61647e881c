import type { Database } from 'better-sqlite3';
import { error, Refusal } from '../model/diagnostic';
import { parseProject } from '../model/parse-project';
import type { Project } from '../model/project';
import { text } from '../model/text';
import { fingerprintOf, pack, unpack } from './blobs';

export interface Revision {
  id: number;
  name: string;
  /** ISO time. */
  created: string;
  checked: boolean;
  /** The project is now exactly as it was in this revision. */
  current: boolean;
}

type Row = Pick<Revision, 'id' | 'name' | 'created'> & { checked: number; fingerprint: string };

/** Paper, scale and pens change how a project is printed, not what was checked. */
const contentOf = (project: Project): string =>
  fingerprintOf({ ...project, sheets: project.sheets.composed });

const missing = (id: number): Refusal =>
  new Refusal(
    error('no-revision', text(`There is no revision ${id}.`, `A revisão ${id} não existe.`), { field: 'id' }),
  );

/** Named copies of a project, which never change. */
export class Revisions {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** Newest first. */
  of(project: Project): Revision[] {
    const now = contentOf(project);
    return this.database
      .prepare<[number], Row>(
        'SELECT id, name, created, checked, fingerprint FROM revisions WHERE project = ? ORDER BY id DESC',
      )
      .all(project.number)
      .map(({ fingerprint, checked, ...row }) => ({
        ...row,
        checked: checked === 1,
        current: fingerprint === now,
      }));
  }

  add(project: Project, name: string): void {
    this.database
      .prepare(
        'INSERT INTO revisions (project, name, created, checked, fingerprint, content) VALUES (?, ?, ?, 0, ?, ?)',
      )
      .run(project.number, name, new Date().toISOString(), contentOf(project), pack(project));
  }

  mark(project: number, id: number, checked: boolean): void {
    const update = this.database.prepare('UPDATE revisions SET checked = ? WHERE project = ? AND id = ?');
    if (update.run(Number(checked), project, id).changes === 0) throw missing(id);
  }

  load(project: number, id: number): Project {
    const content = this.database
      .prepare<[number, number], Buffer>('SELECT content FROM revisions WHERE project = ? AND id = ?')
      .pluck()
      .get(project, id);
    if (!content) throw missing(id);
    return parseProject(unpack(content)).value;
  }
}
