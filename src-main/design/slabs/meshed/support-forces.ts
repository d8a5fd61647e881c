import { triangleForces } from '../../../engine/analyses/plate-forces';
import { centroidOf } from '../../../model/geometry/polygon';
import { add, scale, subtract, toGlobal, type Point } from '../../../model/geometry/vector';
import { present, sum } from '../../../model/lists';
import { supportId, type Support } from '../../../model/plan/slab-edges';
import type { Load } from '../../../model/project';
import type { ColumnAction, ColumnForces, WallReaction } from '../../../model/punching-results';
import type { SupportLoad } from '../../support-loads';
import type { SolvedFloor } from './model/floor-analysis';
import { placeOf } from './model/floor-structure';

export interface SupportForces {
  /** By the name of the column or wall. */
  reactions: Map<string, Load>;
  /** What each slab puts on each of its supports. */
  slabLoads: SupportLoad[][];
  columns: ColumnForces[];
  walls: WallReaction[];
}

/** By case: a downward force, and moments that lower the +x and the +y side in the axes of the mesh. */
type NodeAction = [force: number, x: number, y: number][];

const loadOf = ([g, ...live]: number[]): Load => ({ g, q: sum(live, (force) => force) });

/** What a slab hands to each node of its supports. */
function actionsOf(solved: SolvedFloor, slab: number, isHeld: Uint8Array): Map<number, NodeAction> {
  const { mesh, parts, loose } = solved.structure;
  const actions = new Map<number, NodeAction>();
  for (const [node, forces] of solved.loads.onSupports[slab])
    actions.set(
      node,
      forces.map((force) => [force, 0, 0]),
    );
  for (const triangle of loose.slabs.has(slab) ? [] : parts[slab].triangleOf) {
    const at = 3 * triangle;
    if (!isHeld[mesh.triangles[at]] && !isHeld[mesh.triangles[at + 1]] && !isHeld[mesh.triangles[at + 2]])
      continue;
    triangleForces(solved, triangle).forEach((forces, each) => {
      for (let k = 0; k < 9; k++) {
        const action = actions.get(mesh.triangles[at + Math.floor(k / 3)]);
        if (action) action[each][k % 3] -= forces[k];
      }
    });
  }
  return actions;
}

export function supportForces(solved: SolvedFloor): SupportForces {
  const { structure, layout } = solved;
  const { holders, plan, frame } = structure;
  const holder = (node: number): Support => present(holders.get(node));
  const reactions = new Map<string, Load>();
  for (const [id, springs] of Map.groupBy(layout.springs.keys(), (index) =>
    supportId(holder(layout.springs[index].node)),
  )) {
    reactions.set(id, loadOf(solved.reactions.map((forces) => sum(springs, (index) => forces[index]))));
  }

  const isHeld = new Uint8Array(structure.mesh.points.length / 2);
  for (const node of holders.keys()) isHeld[node] = 1;
  const bySlab = structure.slabs.map((_, slab) => [...actionsOf(solved, slab, isHeld)]);
  const cases = [...solved.displacements.keys()];
  const slabLoads = bySlab.map((actions) =>
    [...Map.groupBy(actions, ([node]) => supportId(holder(node))).values()].map((list): SupportLoad => {
      const at = placeOf(structure, list[0][0]);
      const forces = cases.map((each) => sum(list, ([, action]) => action[each][0]));
      return { support: holder(list[0][0]), from: at, to: at, ...loadOf(forces) };
    }),
  );

  const bySupport = Map.groupBy(bySlab.flat(), ([node]) => {
    const support = holder(node);
    return support.kind === 'column' ? support.shape : support.kind;
  });
  const columns = plan.bearing.map((shape): ColumnForces => {
    const centre = centroidOf(shape.ring);
    const [permanent, ...live] = cases.map((each) =>
      (bySupport.get(shape) ?? []).reduce<ColumnAction>(
        (total, [node, action]) => {
          const [force, x, y] = action[each];
          const own: Point = toGlobal({ origin: [0, 0], axis: frame.axis }, [x, y]);
          const moment = add(own, scale(subtract(placeOf(structure, node), centre), force));
          return { force: total.force + force, moment: add(total.moment, moment) };
        },
        { force: 0, moment: [0, 0] },
      ),
    );
    return { id: shape.column.id, permanent, live };
  });
  const walls = (bySupport.get('wall') ?? []).map(([node, action]): WallReaction => {
    const [permanent, ...live] = action.map(([force]) => force);
    return { at: placeOf(structure, node), permanent, live };
  });
  return { reactions, slabLoads, columns, walls };
}
