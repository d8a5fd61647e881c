import { parseProject } from '../model/parse-project';
import type { Project } from '../model/project';

const FILES = import.meta.glob('../../resources/examples/*.json', { eager: true, import: 'default' });

/** The examples that ship with the program, by the names of their files. */
export function examples(): Map<string, Project> {
  const all = Object.entries(FILES).map(
    ([path, data]) => [path.replace(/^.*\/|\.json$/g, ''), parseProject(data).value] as const,
  );
  return new Map(all.sort(([, a], [, b]) => a.number - b.number));
}
