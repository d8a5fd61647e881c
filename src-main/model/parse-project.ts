import { error, Refusal, type Diagnostic, type Place } from './diagnostic';
import { normalizeRing, segmentsOf, selfCrossing, signedArea, type Ring } from './geometry/polygon';
import { boxOf, lengthOf, sizeOf, type Point } from './geometry/vector';
import { ELEMENT_KINDS, PROJECT_VERSION, projectSchema, type Floor, type Project } from './project';
import { text, type Text } from './text';
import { validate, type Validated } from './validation';

/** Far above any real floor: a plan this large was drawn in centimetres or has a stray point. */
const LARGEST_FLOOR = 1000;
const LARGEST_SLAB = 150;

function ringProblem(ring: Ring): Text | undefined {
  const distinct = normalizeRing(ring);
  const crossing = distinct.length > 2 ? selfCrossing(distinct) : undefined;
  if (crossing) {
    const at = crossing.map((value) => value.toFixed(2)).join('; ');
    return text(`The outline crosses itself at (${at}).`, `O contorno cruza a si mesmo em (${at}).`);
  }
  if (distinct.length < 3 || signedArea(distinct) < 1e-4) {
    return text('The outline encloses no area.', 'O contorno não delimita área.');
  }
  return undefined;
}

function pathProblem(path: readonly Point[]): Text | undefined {
  return segmentsOf(path).some((segment) => lengthOf(segment) < 1e-4)
    ? text('Two consecutive points coincide.', 'Dois pontos consecutivos coincidem.')
    : undefined;
}

function extentProblem(points: readonly Point[], limit: number): Text | undefined {
  const extent = Math.round(Math.max(...sizeOf(boxOf(points))));
  if (extent <= limit) return undefined;
  return text(
    `It measures ${extent} m, over the limit of ${limit} m. Coordinates must be in metres.`,
    `Mede ${extent} m, acima do limite de ${limit} m. As coordenadas devem estar em metros.`,
  );
}

function repeated(names: string[], place: (name: string) => Place): Diagnostic[] {
  const seen = new Set<string>();
  return names
    .filter((name) => seen.has(name) || !seen.add(name))
    .map((name) =>
      error(
        'duplicate-name',
        text(`The name "${name}" is used twice.`, `O nome "${name}" está repetido.`),
        place(name),
      ),
    );
}

function floorErrors(floor: Floor): Diagnostic[] {
  const ids = ELEMENT_KINDS.flatMap((kind) => floor[kind].map(({ id }) => id));
  const errors = repeated(ids, (element) => ({ floor: floor.name, element }));
  const report = (place: Place, problem: Text | undefined): void => {
    if (problem) errors.push(error('invalid-geometry', problem, { floor: floor.name, ...place }));
  };

  for (const { id, outline } of floor.columns)
    report({ element: id, field: 'outline' }, outline && ringProblem(outline));
  for (const { id, path } of [...floor.beams, ...floor.walls])
    report({ element: id, field: 'path' }, pathProblem(path));
  for (const { id, path, sections } of floor.beams) {
    if (!sections || sections.length === path.length - 1) continue;
    report(
      { element: id, field: 'sections' },
      text(
        'There must be one section for each stretch of the path.',
        'Deve haver uma seção para cada trecho do eixo.',
      ),
    );
  }
  for (const { id, lineLoads } of [...floor.beams, ...floor.slabs]) {
    lineLoads.forEach(({ from, to }, index) => {
      report({ element: id, field: `lineLoads[${index}]` }, pathProblem([from, to]));
    });
  }
  for (const { id, outline, openings, solidRegions, areaLoads } of floor.slabs) {
    report({ element: id, field: 'outline' }, ringProblem(outline) ?? extentProblem(outline, LARGEST_SLAB));
    openings.forEach((opening, index) => {
      report({ element: id, field: `openings[${index}]` }, ringProblem(opening));
    });
    solidRegions.forEach((region, index) => {
      report({ element: id, field: `solidRegions[${index}]` }, ringProblem(region));
    });
    areaLoads.forEach((load, index) => {
      report({ element: id, field: `areaLoads[${index}]` }, ringProblem(load.outline));
    });
  }
  for (const list of ['axes', 'freeEdges', 'dimensions'] as const) {
    floor.drafting[list].forEach(({ from, to }, index) => {
      report({ field: `drafting.${list}[${index}]` }, pathProblem([from, to]));
    });
  }
  const points = [
    ...floor.columns.flatMap(({ at, outline }) => outline ?? [at]),
    ...[...floor.beams, ...floor.walls].flatMap(({ path }) => path),
    ...floor.slabs.flatMap(({ outline }) => outline),
  ];
  report({}, extentProblem(points, LARGEST_FLOOR));
  return errors;
}

function refuseNewerVersion(data: unknown): void {
  const version = typeof data === 'object' && data && 'version' in data ? data.version : undefined;
  if (typeof version !== 'number' || version <= PROJECT_VERSION) return;
  const message = text(
    `The project is of version ${version}; this program reads up to version ${PROJECT_VERSION}.`,
    `O projeto é da versão ${version}; este programa lê até a versão ${PROJECT_VERSION}.`,
  );
  const remedy = text('Update Nervura.', 'Atualize o Nervura.');
  throw new Refusal(error('newer-version', message, { field: 'version', remedy }));
}

/** The only way from outside data to a `Project`: fills in defaults and refuses what cannot be drawn. */
export function parseProject(data: unknown): Validated<Project> {
  refuseNewerVersion(data);
  const parsed = validate(projectSchema, data);
  const { floors } = parsed.value;
  const names = floors.map(({ name }) => name);
  const errors = [...repeated(names, (floor) => ({ floor })), ...floors.flatMap(floorErrors)];
  if (errors.length > 0) throw new Refusal(...errors, ...parsed.diagnostics);
  return parsed;
}

/** Refuses an edit that leaves no valid project. Only the floors that it changed are checked again. */
export function checkEdit(before: Project, after: Project): void {
  const floors = after.floors.map((floor) => (before.floors.includes(floor) ? { name: floor.name } : floor));
  parseProject({ ...after, floors });
}
