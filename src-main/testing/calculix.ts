import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { consecutivePairs, range } from '../model/lists';

export const hasCalculix = !spawnSync('ccx', ['-v']).error;
if (!hasCalculix)
  console.warn('ccx is absent: the cross-check is skipped. Install the package calculix-ccx.');

/** The nodes of a C3D20 brick, in half steps. */
const BRICK = '000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021'
  .split(' ')
  .map((digits) => [...digits].map(Number));

/** Each interval in steps of `size` at most, with the middle of each step. */
function halfSteps(breaks, size) {
  const inner = consecutivePairs(breaks).flatMap(([from, to]) => {
    const count = 2 * Math.ceil((to - from) / size - 1e-9);
    return range(count).map((index) => from + ((to - from) * index) / count);
  });
  return [...inner, breaks.at(-1)];
}

/**
 * Solves a solid of quadratic bricks on a grid, in kN and m, and returns each node's deflection at z = 0.
 * `weightAt` gives a brick's weight per volume, or undefined where there is none; `heldAt` the freedoms (1 to 3)
 * that are held at a node; `pressureAt` the load on the face at z = 0; and `warp` where a point of the grid lies in plan.
 */
export function solveBricks({ xs, ys, zs, size, E, weightAt, heldAt, pressureAt, warp }) {
  const grid = [halfSteps(xs, size), halfSteps(ys, size), halfSteps(zs, 2 * size)];
  const nodes = new Map();
  const nodeAt = (steps) => {
    const key = steps.join();
    if (!nodes.has(key))
      nodes.set(key, { id: nodes.size + 1, at: steps.map((step, axis) => grid[axis][step]) });
    return nodes.get(key).id;
  };
  const [bricks, loads] = [[], []];
  const [is, js, ks] = grid.map((steps) => range((steps.length - 1) / 2).map((index) => 2 * index));
  for (const corner of is.flatMap((i) => js.flatMap((j) => ks.map((k) => [i, j, k])))) {
    const centre = corner.map((step, axis) => grid[axis][step + 1]);
    const weight = weightAt(...centre);
    if (weight === undefined) continue;
    const ids = BRICK.map((offset) => nodeAt(corner.map((step, axis) => step + offset[axis])));
    const id = bricks.length + 1;
    bricks.push(`${id},${ids.slice(0, 15)},\n${ids.slice(15)}`);
    if (weight > 0) loads.push(`${id},GRAV,${weight},0,0,-1`);
    if (grid[2][corner[2] + 2] === 0) loads.push(`${id},P2,${pressureAt(...centre)}`);
  }
  const all = [...nodes.values()];
  const deck = [
    '*NODE,NSET=NALL',
    ...all.map(({ id, at: [x, y, z] }) => `${id},${[...warp(x, y), z].map((value) => value.toFixed(6))}`),
    '*ELEMENT,TYPE=C3D20R,ELSET=EALL',
    ...bricks,
    `*MATERIAL,NAME=CONCRETE\n*ELASTIC\n${E},0.2\n*DENSITY\n1`,
    '*SOLID SECTION,ELSET=EALL,MATERIAL=CONCRETE\n*BOUNDARY',
    ...all.flatMap(({ id, at }) => heldAt(...at).map((freedom) => `${id},${freedom},${freedom}`)),
    '*STEP\n*STATIC\n*DLOAD',
    ...loads,
    '*NODE PRINT,NSET=NALL\nU\n*END STEP\n',
  ];
  const folder = mkdtempSync(join(tmpdir(), 'nervura-ccx-'));
  try {
    writeFileSync(join(folder, 'floor.inp'), deck.join('\n'));
    const { stdout } = spawnSync('ccx', ['floor'], { cwd: folder, encoding: 'utf8' });
    if (!stdout.includes('Job finished')) throw new Error(stdout.slice(-600));
    const rows = readFileSync(join(folder, 'floor.dat'), 'utf8').matchAll(/^ +(\d+) +\S+ +\S+ +(\S+)$/gm);
    return [...rows]
      .map(([, id, uz]) => ({ at: all[id - 1].at, deflection: -uz }))
      .filter(({ at }) => at[2] === 0)
      .map(({ at: [x, y], deflection }) => ({ at: warp(x, y), deflection }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
