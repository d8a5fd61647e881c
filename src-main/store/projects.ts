import type { Database } from 'better-sqlite3';
import { error, Refusal } from '../model/diagnostic';
import { range } from '../model/lists';
import { parseProject } from '../model/parse-project';
import { LAST_PROJECT_NUMBER, OFFICE_PROJECT, projectCode, type Project } from '../model/project';
import { text } from '../model/text';

export interface ProjectSummary {
  number: number;
  title: string;
  floors: number;
  /** ISO time. */
  updated: string;
}

function missing(number: number): Refusal {
  const code = projectCode(number);
  return new Refusal(
    error('no-project', text(`There is no project ${code}.`, `O projeto ${code} não existe.`), {
      field: 'number',
    }),
  );
}

export class Projects {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
    if (!this.has(OFFICE_PROJECT)) this.save(parseProject({ number: OFFICE_PROJECT }).value);
  }

  has(number: number): boolean {
    return this.database.prepare('SELECT 1 FROM projects WHERE number = ?').get(number) !== undefined;
  }

  /** Newest first, without the office's criteria. */
  list(): ProjectSummary[] {
    return this.database
      .prepare<[number], ProjectSummary>(
        `SELECT number, title, updated, (SELECT count(*) FROM floors WHERE project = number) AS floors
         FROM projects WHERE number <> ? ORDER BY updated DESC, number DESC`,
      )
      .all(OFFICE_PROJECT);
  }

  load(number: number): Project {
    const row = this.database
      .prepare<[number], { title: string; details: string; criteria: string }>(
        'SELECT * FROM projects WHERE number = ?',
      )
      .get(number);
    if (!row) throw missing(number);
    const floors = this.database
      .prepare<[number], string>('SELECT content FROM floors WHERE project = ? ORDER BY position')
      .pluck()
      .all(number);
    const [details, criteria, ...contents] = [row.details, row.criteria, ...floors].map(
      (json) => JSON.parse(json) as object,
    );
    return parseProject({ ...details, number, title: row.title, criteria, floors: contents }).value;
  }

  update(project: Project): void {
    if (!this.has(project.number)) throw missing(project.number);
    this.save(project);
  }

  private save({ number, title, criteria, floors, ...details }: Project): void {
    const { database } = this;
    database.transaction(() => {
      database
        .prepare(
          `INSERT INTO projects VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
           title = excluded.title, details = excluded.details, criteria = excluded.criteria, updated = excluded.updated`,
        )
        .run(number, title, JSON.stringify(details), JSON.stringify(criteria), new Date().toISOString());
      database.prepare('DELETE FROM floors WHERE project = ? AND position >= ?').run(number, floors.length);
      const write = database.prepare(
        'INSERT INTO floors VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET content = excluded.content WHERE content <> excluded.content',
      );
      floors.forEach((floor, position) => write.run(number, position, JSON.stringify(floor)));
    })();
  }

  /** Stores a new project under its own number or, if that is taken, the next free one. Returns the number. */
  add(project: Project): number {
    const insert = this.database.transaction(() => {
      const number = range(LAST_PROJECT_NUMBER + 1)
        .map((step) => (project.number + step) % (LAST_PROJECT_NUMBER + 1))
        .find((candidate) => !this.has(candidate));
      if (number === undefined) {
        throw new Refusal(
          error(
            'store-full',
            text('Every project number is taken.', 'Todos os números de projeto estão em uso.'),
          ),
        );
      }
      this.save({ ...project, number });
      return number;
    });
    return insert.immediate();
  }

  remove(number: number): void {
    this.database.prepare('DELETE FROM projects WHERE number = ?').run(number);
  }
}
