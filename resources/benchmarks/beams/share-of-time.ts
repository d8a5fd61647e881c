import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { designBeams } from '../../../src-main/design/beams/design-beams';
import { designFloor } from '../../../src-main/design/floor-design';
import { readInput } from '../../../src-main/formats/read-input';
import type { Method } from '../../../src-main/model/criteria';
import { range } from '../../../src-main/model/lists';
import { floorPlan } from '../../../src-main/model/plan/floor-plan';
import type { Project } from '../../../src-main/model/project';

// Designing the beams may add at most half to the time of the rest of a floor.

const TARGET = 0.5;
const RUNS = 5;
const FLOORS = [
  'resources/examples/house.json',
  'resources/examples/apartment.json',
  '../shared/legacy-samples/formas/Cobertura.LDF',
  '../shared/legacy-samples/formas/25 - Tipo.LDF',
];
const METHODS: Method[] = ['plate', 'grillage', 'simplified'];

/** The best of several runs, in ms of processor time. */
function timeOf(work: () => unknown): number {
  const times = range(RUNS).map(() => {
    const start = process.threadCpuUsage();
    work();
    const { user, system } = process.threadCpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

function timesOf(
  { floors: [floor], criteria: own }: Project,
  method: Method,
): Record<'beams' | 'rest', number> {
  const criteria = { ...own, analysis: { ...own.analysis, method } };
  const designWhole = (): ReturnType<typeof designFloor> => designFloor(floor, criteria, () => undefined);
  const { result } = designWhole();
  const input = {
    plan: floorPlan(floor),
    forces: result.beams.flatMap(({ forces }) => forces ?? []),
    slabs: result.slabs,
    inherited: [criteria, floor.criteria],
    firstPosition: 1,
  };
  const [whole, beams] = [designWhole, () => designBeams(input)].map(timeOf);
  return { beams, rest: whole - beams };
}

/** Prints the figures, and says whether they meet the target. */
export function measureBeams(root: string): boolean {
  let isMet = true;
  for (const path of FLOORS.map((each) => join(root, each))) {
    const name = basename(path);
    if (!existsSync(path)) {
      console.log(`${name}: skipped, since ../shared is absent.`);
      continue;
    }
    const project = readInput([{ name, bytes: readFileSync(path) }]).value;
    for (const method of METHODS) {
      const { beams, rest } = timesOf(project, method);
      console.log(
        `${name}, ${method}: beams ${beams.toFixed(0)} ms on ${rest.toFixed(0)} ms, ` +
          `${(beams / rest).toFixed(2)} (target ${TARGET})`,
      );
      isMet &&= beams <= TARGET * rest;
    }
  }
  return isMet;
}
