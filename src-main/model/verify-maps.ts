import { sizeOf, type Box, type Segment } from './geometry/vector';
import { sum } from './lists';
import { unpackField } from './packed-field';
import type { Face } from './results';
import type { VerifyField, VerifyFrame, VerifyMesh } from './verify-results';

/** A node has the mean of its triangles, so lighter damage only fringes a cracked patch. */
const LEAST_DAMAGE = 0.1;
const MARKS_ACROSS = 55;

/** The state that a run is about: its last, but for the passing frequent load. */
export const lastingFrame = (frames: readonly VerifyFrame[]): number =>
  frames.findLastIndex(({ stage }) => stage !== 'frequent');

/** Each slab's mesh, with the field's value at its nodes. */
export function surfacesAt(
  meshes: VerifyMesh[],
  { fields }: VerifyFrame,
  field: VerifyField,
): (VerifyMesh & { values: number[] })[] {
  const values = unpackField(
    fields[field],
    sum(meshes, ({ points }) => points.length / 2),
  );
  let end = 0;
  return meshes.map((mesh) => ({
    ...mesh,
    values: [...values.subarray(end, (end += mesh.points.length / 2))],
  }));
}

/** A stroke along the crack at the most damaged node of each square of a grid over `floor`. */
export function crackMarks(meshes: VerifyMesh[], frame: VerifyFrame, face: Face, floor: Box): Segment[] {
  const spacing = Math.max(...sizeOf(floor)) / MARKS_ACROSS;
  const angles = surfacesAt(meshes, frame, `${face}Angle`);
  const worst = new Map<string, { damage: number; x: number; y: number; angle: number }>();
  surfacesAt(meshes, frame, `${face}Damage`).forEach(({ points, values }, slab) => {
    values.forEach((damage, node) => {
      if (damage < LEAST_DAMAGE) return;
      const [x, y] = [points[2 * node], points[2 * node + 1]];
      const square = `${Math.round(x / spacing)} ${Math.round(y / spacing)}`;
      if (damage > (worst.get(square)?.damage ?? 0))
        worst.set(square, { damage, x, y, angle: angles[slab].values[node] });
    });
  });
  return [...worst.values()].map(({ x, y, angle }) => {
    const [dx, dy] = [0.45 * spacing * Math.cos(angle), 0.45 * spacing * Math.sin(angle)];
    return { from: [x - dx, y - dy], to: [x + dx, y + dy] };
  });
}
