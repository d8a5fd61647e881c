import {
  boxOf,
  directionOf,
  lengthOf,
  sizeOf,
  subtract,
  type Point,
  type Segment,
} from '../../model/geometry/vector';
import { range, sum } from '../../model/lists';
import {
  grillageBarLoads,
  grillageBarStiffness,
  type BarLoad,
  type BarState,
} from '../elements/grillage-bar';
import { SingularMatrix, SkylineMatrix } from '../linalg/skyline';

export interface GrillageNode {
  at: Point;
  /** It holds the deflection rigidly, and the slopes rigidly or by springs. */
  support?: { slopes: 'fixed' | { xx: number; yy: number; xy: number } };
}

/** Its ends may lie away from their nodes, to which they are then rigidly linked. */
export interface GrillageBar extends Segment {
  nodes: [number, number];
  EI: number;
  GJ: number;
  hinged: [boolean, boolean];
  /** One list for each load case. */
  loads: BarLoad[][];
}

export type GrillageSolution =
  /** By load case, then by node or by bar. */
  | { reactions: number[][]; bars: BarState[][] }
  /** A bar that nothing holds in place. */
  | { looseBar: number };

/** Lets a bar on pins, which can spin about its axis harmlessly, be solved; kN·m/rad. It takes no vertical load. */
const STEADYING_SPRING = 1e-3;
/** Only a mechanism resting on the steadying springs turns this far; rad. */
const MECHANISM_SLOPE = 0.5;

/** A freedom of a bar's end as a sum of unknowns times coefficients. */
type Combination = [unknown: number, coefficient: number][];

/** Numbers the unknowns along the longer side of the plan, which keeps the profile of the matrix narrow. */
function numberUnknowns(
  nodes: readonly GrillageNode[],
  bars: readonly GrillageBar[],
): { first: number[]; ends: Combination[][]; count: number } {
  const [width, height] = sizeOf(boxOf(nodes.map(({ at }) => at)));
  const axis = width >= height ? 0 : 1;
  const first: number[] = [];
  range(nodes.length)
    .sort((a, b) => nodes[a].at[axis] - nodes[b].at[axis])
    .forEach((node, place) => (first[node] = 3 * place));

  let count = 3 * nodes.length;
  const ends = bars.map((bar) => {
    const [c, s] = directionOf(bar);
    return [bar.from, bar.to].flatMap((point, end): Combination[] => {
      const w = first[bar.nodes[end]];
      const [dx, dy] = subtract(point, nodes[bar.nodes[end]].at);
      const slopes = (x: number, y: number): Combination => [
        [w + 1, x],
        [w + 2, y],
      ];
      return [[[w, 1], ...slopes(dx, dy)], bar.hinged[end] ? [[count++, 1]] : slopes(c, s), slopes(-s, c)];
    });
  });
  return { first, ends, count };
}

/** Calls `add` with every entry of the stiffness matrix, in both triangles. */
function forEachEntry(
  nodes: readonly GrillageNode[],
  bars: readonly GrillageBar[],
  { first, ends }: ReturnType<typeof numberUnknowns>,
  add: (row: number, column: number, value: number) => void,
): void {
  bars.forEach((bar, index) => {
    // A bar inside one node moves as a rigid body; its huge stiffness would only add rounding.
    if (bar.nodes[0] === bar.nodes[1]) return;
    grillageBarStiffness(lengthOf(bar), bar.EI, bar.GJ).forEach((entries, i) => {
      entries.forEach((entry, j) => {
        if (entry === 0) return;
        for (const [row, a] of ends[index][i])
          for (const [column, b] of ends[index][j]) add(row, column, a * entry * b);
      });
    });
  });
  nodes.forEach(({ support }, node) => {
    const { xx, yy, xy } = support && support.slopes !== 'fixed' ? support.slopes : { xx: 0, yy: 0, xy: 0 };
    const [x, y] = [first[node] + 1, first[node] + 2];
    add(x, x, xx + STEADYING_SPRING);
    add(y, y, yy + STEADYING_SPRING);
    add(x, y, xy);
    add(y, x, xy);
  });
}

/** A bar with no path of bars to any support. */
function floatingBar(nodes: readonly GrillageNode[], bars: readonly GrillageBar[]): number {
  const held = nodes.map(({ support }) => support !== undefined);
  for (let spreading = true; spreading;) {
    spreading = false;
    for (const [a, b] of bars.map((bar) => bar.nodes)) {
      if (held[a] !== held[b]) held[a] = held[b] = spreading = true;
    }
  }
  return bars.findIndex((bar) => !held[bar.nodes[0]]);
}

/** Support reactions and bar forces of a plane grillage under vertical load. Deflections and loads are positive downwards. */
export function solveGrillage(
  nodes: readonly GrillageNode[],
  bars: readonly GrillageBar[],
  cases: number,
): GrillageSolution {
  const floating = floatingBar(nodes, bars);
  if (floating >= 0) return { looseBar: floating };

  const numbering = numberUnknowns(nodes, bars);
  const { first, ends, count } = numbering;
  const barWith = (unknown: number): number =>
    ends.findIndex((freedoms) => freedoms.flat().some(([index]) => index === unknown));
  const held = new Uint8Array(count);
  nodes.forEach(({ support }, node) => {
    if (support) held.fill(1, first[node], first[node] + (support.slopes === 'fixed' ? 3 : 1));
  });

  const profile = Int32Array.from(range(count));
  forEachEntry(nodes, bars, numbering, (row, column) => (profile[row] = Math.min(profile[row], column)));
  const matrix = new SkylineMatrix(profile);
  forEachEntry(nodes, bars, numbering, (row, column, value) => {
    if (!held[row] && !held[column]) matrix.add(row, column, value);
  });
  held.forEach((isHeld, row) => {
    matrix.add(row, row, isHeld);
  });
  try {
    matrix.factorize();
  } catch (thrown) {
    if (thrown instanceof SingularMatrix) return { looseBar: barWith(thrown.equation) };
    throw thrown;
  }

  const stiffnesses = bars.map((bar) => grillageBarStiffness(lengthOf(bar), bar.EI, bar.GJ));
  const solved: { reactions: number[][]; bars: BarState[][] } = { reactions: [], bars: [] };
  for (const loadCase of range(cases)) {
    const nodal = bars.map((bar) => grillageBarLoads(lengthOf(bar), bar.loads[loadCase]));
    const applied = new Float64Array(count);
    nodal.forEach((loads, index) => {
      loads.forEach((load, i) => {
        for (const [row, coefficient] of ends[index][i]) if (!held[row]) applied[row] += coefficient * load;
      });
    });
    const solution = matrix.solve(applied);
    const moved = ends.map((freedoms) =>
      freedoms.map((freedom) => sum(freedom, ([row, coefficient]) => coefficient * solution[row])),
    );
    const turns = (slope: number): boolean => Math.abs(slope) > MECHANISM_SLOPE;
    // A bar that swings is the cause; one that only spins may be dragged round by it.
    const swinging = moved.findIndex((freedoms) => turns(freedoms[1]) || turns(freedoms[4]));
    const looseBar = swinging >= 0 ? swinging : moved.findIndex((freedoms) => turns(freedoms[2]));
    if (looseBar >= 0) return { looseBar };

    const reactions = nodes.map(() => 0);
    const states = bars.map((bar, index): BarState => {
      const isRigid = bar.nodes[0] === bar.nodes[1];
      const forces = stiffnesses[index].map(
        (entries, i) =>
          (isRigid ? 0 : entries.reduce((total, entry, j) => total + entry * moved[index][j], 0)) -
          nodal[index][i],
      );
      bar.nodes.forEach((node, end) => {
        if (nodes[node].support) reactions[node] -= forces[3 * end];
      });
      const [deflection, slope] = moved[index];
      return { shear: -forces[0], moment: forces[1], torsion: -forces[2], deflection, slope };
    });
    solved.reactions.push(reactions);
    solved.bars.push(states);
  }
  return solved;
}
