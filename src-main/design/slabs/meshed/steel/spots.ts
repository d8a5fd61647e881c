import { BucketGrid } from '../../../../engine/mesh/bucket-grid';
import { boxOfNodes } from '../../../../engine/mesh/locator';
import {
  along,
  beside,
  boxesTouch,
  boxOf,
  cross,
  directionOf,
  grow,
  lengthOf,
  toGlobal,
  toLocal,
  type Box,
  type Point,
} from '../../../../model/geometry/vector';
import { sum } from '../../../../model/lists';
import type { Run } from '../slab-field';
import type { NeedGrid, Rectangle } from './rectangles';

const CELL = 0.2;
const PROBE = CELL / 2;
/** Keeps the cells' borders off the round coordinates at which nodes lie. */
const SHIFT = 0.0137;

type IsBeside = (x: number, y: number) => boolean;

/** Tells whether a point lies in a beam or wall that runs with the bars, whose own steel serves there. */
export function besideBars({ field, frame }: Run, box: Box): IsBeside {
  const { plan } = field.structure;
  const bands = [...plan.beams, ...plan.walls]
    .filter((band) => Math.abs(cross(directionOf(band), frame.axis)) < 0.5)
    .map(({ from, to, b, ring }) => ({
      from: toLocal(frame, from),
      to: toLocal(frame, to),
      b,
      box: boxOf(ring.map((corner) => toLocal(frame, corner))),
    }))
    .filter((band) => boxesTouch(box, band.box));
  if (bands.length === 0) return () => false;
  const near = new BucketGrid(box, 0.5);
  bands.forEach((band, index) => near.add(index, band.box));
  return (x, y) =>
    near.at(x, y).some((index) => {
      const band = bands[index];
      const at = along(band, [x, y]);
      return (
        Math.abs(beside(band, [x, y])) < band.b / 2 - 1e-3 &&
        at > -band.b / 2 &&
        at < lengthOf(band) + band.b / 2
      );
    });
}

/**
 * The nodes of slabs whose bars run one way, sorted into square cells. Four probes in each cell count too, each as
 * its nearest node, so that a coarse mesh fills the cells as a fine one does.
 */
export class Spots {
  readonly runs: Run[];
  private readonly origin: Point;
  private readonly columns: number;
  /** The first spot of each cell, and the next one after each spot; -1 ends the list. */
  private readonly first: Int32Array;
  private next = new Int32Array(0);
  private runOf = new Int32Array(0);
  private xOf = new Float64Array(0);
  /** A probe holds the complement of its node. */
  private nodeOf = new Int32Array(0);
  count = 0;
  /** For each node of each run: 0 if no spot stands for it, 1 if only probes do, 2 if it is a spot itself. */
  private readonly uses: Uint8Array[];

  constructor(runs: Run[]) {
    const boxes = runs.map(({ mesh }) => boxOfNodes(mesh));
    const { min, max } = grow(boxOf(boxes.flatMap((box) => [box.min, box.max])), 1e-6);
    const snapped = (value: number): number => Math.floor((value + SHIFT) / CELL) * CELL - SHIFT;
    this.runs = runs;
    this.origin = [snapped(min[0]), snapped(min[1])];
    this.columns = this.indexOf(max[0], 0) + 1;
    this.first = new Int32Array(this.columns * (this.indexOf(max[1], 1) + 1)).fill(-1);
    this.uses = runs.map(({ labels }) => new Uint8Array(labels.length));
    this.reserve(sum(this.uses, ({ length }) => length) + 4 * this.first.length);
    runs.forEach((run, index) => this.addRun(index, besideBars(run, boxes[index])));
  }

  grid(needOf: (run: number, node: number) => number): NeedGrid {
    const atNodes = this.uses.map(({ length }) => new Float64Array(length));
    this.visitNodes((run, node) => (atNodes[run][node] = needOf(run, node)));
    const needs = new Float64Array(this.first.length);
    for (let cell = 0; cell < needs.length; cell++) needs[cell] = this.mostIn(cell, atNodes);
    return { columns: this.columns, cell: CELL, needs };
  }

  /** Once for each node that any spot stands for. */
  visitNodes(visitor: (run: number, node: number, isNode: boolean) => void): void {
    this.uses.forEach((uses, run) => uses.forEach((use, node) => use > 0 && visitor(run, node, use === 2)));
  }

  /** `x` is where the spot lies along the bars; only a node itself `isNode`. */
  visit(
    { left, right, bottom, top }: Rectangle,
    visitor: (run: number, node: number, x: number, isNode: boolean, spot: number) => void,
  ): void {
    for (let row = bottom; row < top; row++) {
      for (let column = left; column < right; column++) {
        for (let spot = this.first[row * this.columns + column]; spot >= 0; spot = this.next[spot]) {
          const node = this.nodeOf[spot];
          visitor(this.runOf[spot], node < 0 ? ~node : node, this.xOf[spot], node >= 0, spot);
        }
      }
    }
  }

  /** In the axes of the bars. */
  boxOf({ left, right, bottom, top }: Rectangle): Box {
    const corner = (column: number, row: number): Point =>
      toGlobal({ origin: this.origin, axis: [CELL, 0] }, [column, row]);
    return { min: corner(left, bottom), max: corner(right, top) };
  }

  private indexOf(value: number, axis: number): number {
    return Math.floor((value - this.origin[axis]) / CELL);
  }

  private probeBefore(value: number, axis: number): number {
    return Math.floor((value - this.origin[axis]) / PROBE - 0.5);
  }

  private mostIn(cell: number, atNodes: Float64Array[]): number {
    let most = 0;
    for (let spot = this.first[cell]; spot >= 0; spot = this.next[spot]) {
      const node = this.nodeOf[spot];
      most = Math.max(most, atNodes[this.runOf[spot]][node < 0 ? ~node : node]);
    }
    return most;
  }

  private reserve(room: number): void {
    const keeping = <List extends Int32Array | Float64Array>(old: List, grown: List): List => {
      grown.set(old);
      return grown;
    };
    this.next = keeping(this.next, new Int32Array(room));
    this.runOf = keeping(this.runOf, new Int32Array(room));
    this.nodeOf = keeping(this.nodeOf, new Int32Array(room));
    this.xOf = keeping(this.xOf, new Float64Array(room));
  }

  private add(cell: number, run: number, node: number, x: number): void {
    // A probe on the side between two triangles comes twice.
    if (this.count === this.next.length) this.reserve(2 * this.count);
    const spot = this.count++;
    this.xOf[spot] = x;
    this.runOf[spot] = run;
    this.nodeOf[spot] = node;
    this.next[spot] = this.first[cell];
    this.first[cell] = spot;
    if (node >= 0) this.uses[run][node] = 2;
    else this.uses[run][~node] ||= 1;
  }

  private addRun(run: number, isBeside: IsBeside): void {
    const { points, triangles } = this.runs[run].mesh;
    for (let node = 0; node < points.length / 2; node++) this.addNode(run, node, isBeside);
    for (let corner = 0; corner < triangles.length; corner += 3) this.addProbes(run, corner, isBeside);
  }

  private addNode(run: number, node: number, isBeside: IsBeside): void {
    const { points } = this.runs[run].mesh;
    const x = points[2 * node];
    const y = points[2 * node + 1];
    if (!isBeside(x, y)) this.add(this.indexOf(y, 1) * this.columns + this.indexOf(x, 0), run, node, x);
  }

  private addProbes(run: number, corner: number, isBeside: IsBeside): void {
    const { points, triangles } = this.runs[run].mesh;
    const ax = points[2 * triangles[corner]];
    const ay = points[2 * triangles[corner] + 1];
    const bx = points[2 * triangles[corner + 1]] - ax;
    const by = points[2 * triangles[corner + 1] + 1] - ay;
    const cx = points[2 * triangles[corner + 2]] - ax;
    const cy = points[2 * triangles[corner + 2] + 1] - ay;
    // Smaller triangles leave a node in every cell.
    if (Math.max(Math.abs(bx), Math.abs(by), Math.abs(cx), Math.abs(cy)) < 1.2 * PROBE) return;
    const lastRow = this.probeBefore(ay + Math.max(0, by, cy), 1);
    const lastColumn = this.probeBefore(ax + Math.max(0, bx, cx), 0);
    for (let row = this.probeBefore(ay + Math.min(0, by, cy), 1) + 1; row <= lastRow; row++) {
      for (let column = this.probeBefore(ax + Math.min(0, bx, cx), 0) + 1; column <= lastColumn; column++) {
        const x = this.origin[0] + (column + 0.5) * PROBE;
        const y = this.origin[1] + (row + 0.5) * PROBE;
        const ofB = ((x - ax) * cy - (y - ay) * cx) / (bx * cy - by * cx);
        const ofC = (bx * (y - ay) - by * (x - ax)) / (bx * cy - by * cx);
        const ofA = 1 - ofB - ofC;
        if (Math.min(ofA, ofB, ofC) < 0 || isBeside(x, y)) continue;
        const nearest = ofA >= Math.max(ofB, ofC) ? 0 : ofB >= ofC ? 1 : 2;
        this.add((row >> 1) * this.columns + (column >> 1), run, ~triangles[corner + nearest], x);
      }
    }
  }
}

const ofOneRun = new WeakMap<Run, Spots>();

/** A lone slab's spots serve its base mesh and the zones of both faces. */
export function spotsOf(runs: Run[]): Spots {
  if (runs.length > 1) return new Spots(runs);
  const spots = ofOneRun.get(runs[0]) ?? new Spots(runs);
  ofOneRun.set(runs[0], spots);
  return spots;
}
