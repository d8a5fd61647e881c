import { directionOf, lengthOf, toLocal, type Point } from '../../model/geometry/vector';
import { stripSection } from '../elements/grillage-cell';
import { barStiffness, NO_HINGES } from '../elements/plate-bar';
import type { CutMesh } from '../mesh/cut-mesh';
import { nextCorner, pointOf, triangleArea } from '../mesh/triangles';
import { centreMoments, forcesOf, type PlateState } from './plate-forces';

type Row = readonly [mx: number, my: number, mxy: number];

/** A cell's own moments count this little, so that they decide only what no bar at the node tells. */
const CELL_WEIGHT = 1e-3;
const COMPONENTS: Row[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** At each node, the (mx, my, mxy) of each case that best fit what is seen there, by least squares. */
class MomentFit {
  private readonly cases: number;
  private readonly normals: Float64Array;
  private readonly sums: Float64Array;

  constructor(nodes: number, cases: number) {
    this.cases = cases;
    this.normals = new Float64Array(9 * nodes);
    this.sums = new Float64Array(3 * cases * nodes);
  }

  see(node: number, row: Row, weight: number, valueOf: (each: number) => number): void {
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) this.normals[9 * node + 3 * i + j] += weight * row[i] * row[j];
      for (let each = 0; each < this.cases; each++)
        this.sums[3 * (node * this.cases + each) + i] += weight * row[i] * valueOf(each);
    }
  }

  solve(): Float64Array {
    const { cases, normals, sums } = this;
    return sums.map((_, at) => {
      const i = at % 3;
      const first = 9 * Math.floor(at / (3 * cases));
      const entry = (row: number, column: number): number => normals[first + 3 * (row % 3) + (column % 3)];
      let moment = 0;
      let determinant = 0;
      for (let j = 0; j < 3; j++) {
        const cofactor =
          entry(i + 1, j + 1) * entry(i + 2, j + 2) - entry(i + 1, j + 2) * entry(i + 2, j + 1);
        moment += cofactor * sums[at - i + j];
        determinant += cofactor * entry(i, j);
      }
      return moment / determinant;
    });
  }
}

/** As `nodalMoments`, but from the ends of the bars: a curve fitted to cells this coarse overshoots at columns. */
export function grillageMoments(state: PlateState, part: CutMesh, axis: Point): Float64Array {
  const { displacements, stiffness } = state;
  const { mesh, bodies } = state.layout;
  const cases = displacements.length;
  const fit = new MomentFit(part.nodeOf.length, cases);
  const atCentres = centreMoments(state, part, axis);
  const bodyOf = new Map(bodies.flatMap((body) => body.nodes.map((node) => [node, body] as const)));
  const matrix = new Float64Array(36);

  part.triangles.forEach((start, corner) => {
    const own = Math.floor(corner / 3);
    const [triangle, area] = [part.triangleOf[own], triangleArea(part, own)];
    COMPONENTS.forEach((row, component) =>
      fit.see(
        start,
        row,
        CELL_WEIGHT * Math.sqrt(area),
        (each) => atCentres[3 * (own * cases + each) + component],
      ),
    );
    const ends = [start, part.triangles[nextCorner(corner)]];
    const nodes = ends.map((end) => part.nodeOf[end]);
    const isRigid = bodyOf.has(nodes[0]) && bodyOf.get(nodes[0]) === bodyOf.get(nodes[1]);
    if (!mesh.onLine[3 * triangle + (corner % 3)] || isRigid) return;

    const bar = { from: pointOf(mesh, nodes[0]), to: pointOf(mesh, nodes[1]) };
    const [[x, y], length] = [directionOf(bar), lengthOf(bar)];
    barStiffness(
      x * length,
      y * length,
      stripSection(stiffness.sections[mesh.labels[triangle]], x, y, 1),
      NO_HINGES,
      matrix,
    );
    const forces = displacements.map((moved) => forcesOf(matrix, nodes, moved));
    const [c, s] = toLocal({ origin: [0, 0], axis }, [x, y]);
    ends.forEach((end, side) => {
      const bending = (each: number): number =>
        (1 - 2 * side) * (x * forces[each][3 * side + 1] + y * forces[each][3 * side + 2]);
      fit.see(end, [c * c, s * s, 2 * c * s], area / length, bending);
      fit.see(
        end,
        [-c * s, c * s, c * c - s * s],
        area / length,
        (each) => y * forces[each][4] - x * forces[each][5],
      );
    });
  });
  return fit.solve();
}
