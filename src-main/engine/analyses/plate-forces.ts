import { directionOf, type Point } from '../../model/geometry/vector';
import type { CutMesh } from '../mesh/cut-mesh';
import { recoverAtNodes } from '../mesh/recovery';
import { pointOf } from '../mesh/triangles';
import { barMatrix, type PlateLayout, type PlateStiffness } from './linear-plate';

/** A solved model. */
export interface PlateState {
  layout: PlateLayout;
  stiffness: PlateStiffness;
  displacements: Float64Array[];
}

/** (mx, my, mxy) of each load case in turn at each node of `part`, in axes whose x is `axis`. */
export function nodalMoments(state: PlateState, part: CutMesh, axis: Point): Float64Array {
  return recoverAtNodes(part, centreMoments(state, part, axis), 3 * state.displacements.length);
}

/** The same at the centre of each triangle. */
export function centreMoments(state: PlateState, part: CutMesh, [c, s]: Point): Float64Array {
  const { displacements } = state;
  const { mesh, element } = state.layout;
  const { curvature } = element;
  const width = 3 * displacements.length;
  const samples = new Float64Array(width * part.triangleOf.length);
  for (let own = 0; own < part.triangleOf.length; own++) {
    const triangle = part.triangleOf[own];
    const section = state.stiffness.sections[mesh.labels[triangle]];
    const D = section.bending;
    element.place(triangle, section);
    for (let each = 0; each < displacements.length; each++) {
      const moved = displacements[each];
      let kx = 0;
      let ky = 0;
      let kxy = 0;
      for (let corner = 0; corner < 3; corner++) {
        for (
          let j = 3 * corner, at = 3 * mesh.triangles[3 * triangle + corner];
          j < 3 * corner + 3;
          j++, at++
        ) {
          kx += curvature[j] * moved[at];
          ky += curvature[9 + j] * moved[at];
          kxy += curvature[18 + j] * moved[at];
        }
      }
      const mx = D[0] * kx + D[1] * ky + D[2] * kxy;
      const my = D[3] * kx + D[4] * ky + D[5] * kxy;
      const mxy = D[6] * kx + D[7] * ky + D[8] * kxy;
      const at = own * width + 3 * each;
      samples[at] = c * c * mx + s * s * my + 2 * c * s * mxy;
      samples[at + 1] = mx + my - samples[at];
      samples[at + 2] = c * s * (my - mx) + (c * c - s * s) * mxy;
    }
  }
  return samples;
}

export function forcesOf(matrix: Float64Array, nodes: ArrayLike<number>, moved: Float64Array): number[] {
  const size = 3 * nodes.length;
  const forces: number[] = [];
  for (let i = 0; i < size; i++) {
    let force = 0;
    for (let j = 0; j < size; j++) force += matrix[size * i + j] * moved[3 * nodes[(j / 3) | 0] + (j % 3)];
    forces.push(force);
  }
  return forces;
}

const [plateMatrix, beamMatrix] = [new Float64Array(81), new Float64Array(36)];

/** For each load case, what the nodes apply to a triangle, on its nine freedoms. */
export function triangleForces(
  { layout, stiffness, displacements }: PlateState,
  triangle: number,
): number[][] {
  const { mesh, element } = layout;
  element.place(triangle, stiffness.sections[mesh.labels[triangle]]);
  element.stiffness(plateMatrix);
  const nodes = mesh.triangles.subarray(3 * triangle, 3 * triangle + 3);
  return displacements.map((moved) => forcesOf(plateMatrix, nodes, moved));
}

/** Sagging is positive and shear is dM/ds. Torsion is positive when it lowers the left side of the bar's far end. */
export interface BarForces {
  moments: [start: number, end: number];
  shear: number;
  torsion: number;
}

export function barForces({ layout, stiffness, displacements }: PlateState, bar: number): BarForces[] {
  const { nodes } = layout.bars[bar];
  const [c, s] = directionOf({ from: pointOf(layout.mesh, nodes[0]), to: pointOf(layout.mesh, nodes[1]) });
  barMatrix(layout, bar, stiffness, beamMatrix);
  return displacements.map((moved) => {
    const f = forcesOf(beamMatrix, nodes, moved);
    return {
      moments: [c * f[1] + s * f[2], -c * f[4] - s * f[5]],
      shear: f[3],
      torsion: c * f[5] - s * f[4],
    };
  });
}
