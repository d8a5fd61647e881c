import { nextCorner } from '../../../engine/mesh/triangles';
import { LAYERS, type LayerName, type SlabMap } from '../../../model/analysis-results';
import { recordOf } from '../../../model/lists';
import { slabAxis } from './model/floor-mesh';
import { combined, type DesignField, type LayerField } from './slab-field';

/** Short numbers keep the stored result small. */
function rounded(values: Float64Array, decimals: number): number[] {
  const scale = 10 ** decimals;
  const result = new Array<number>(values.length);
  for (let at = 0; at < values.length; at++) result[at] = Math.round(values[at] * scale) / scale + 0;
  return result;
}

/** Many times as fast as `Array.from`, which goes through an iterator. */
function listOf(values: Int32Array): number[] {
  const result = new Array<number>(values.length);
  for (let at = 0; at < values.length; at++) result[at] = values[at];
  return result;
}

function gridOf({ part, structure: { mesh } }: DesignField): number[] {
  const bars: number[] = [];
  part.triangles.forEach((node, corner) => {
    const side = 3 * part.triangleOf[Math.floor(corner / 3)] + (corner % 3);
    if (mesh.onLine[side] && mesh.twins[side] < side) bars.push(node, part.triangles[nextCorner(corner)]);
  });
  return bars;
}

export function slabMap(field: DesignField, deflections: Float64Array): SlabMap {
  const { slab, part, structure, cases, moments, shears, runs, factors } = field;
  const { origin, axis } = structure.frame;
  const points = new Float64Array(part.points.length);
  for (let at = 0; at < points.length; at += 2) {
    points[at] = origin[0] + axis[0] * part.points[at] - axis[1] * part.points[at + 1];
    points[at + 1] = origin[1] + axis[1] * part.points[at] + axis[0] * part.points[at + 1];
  }
  const elastic = (values: Float64Array, width: number, component: number, decimals: number): number[] =>
    rounded(combined(values, cases, width, component, factors.characteristic), decimals);
  const layers: Record<LayerName, LayerField> = {
    bottomX: runs.x.bottom,
    bottomY: runs.y.bottom,
    topX: runs.x.top,
    topY: runs.y.top,
  };
  return {
    id: slab.id,
    axis: slabAxis(slab),
    points: rounded(points, 3),
    triangles: listOf(part.triangles),
    ...(structure.isGrillage && { grid: gridOf(field) }),
    elastic: {
      deflection: elastic(deflections, 1, 0, 7),
      mx: elastic(moments, 3, 0, 2),
      my: elastic(moments, 3, 1, 2),
      mxy: elastic(moments, 3, 2, 2),
      vx: elastic(shears, 2, 0, 2),
      vy: elastic(shears, 2, 1, 2),
    },
    designMoment: recordOf(LAYERS, (name) => rounded(layers[name].ultimate, 2)),
    required: recordOf(LAYERS, (name) => rounded(layers[name].required, 6)),
    provided: recordOf(LAYERS, (name) => rounded(layers[name].provided, 6)),
  };
}
