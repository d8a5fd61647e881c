import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { outlines, type Drawing } from '@main/drawing/entities';
import { bandFaces } from '@main/drawing/plans/plan-lines';
import { emptyBays } from '@main/model/editing/bays';
import { itemsOf } from '@main/model/editing/items';
import { boxOf, sizeOf } from '@main/model/geometry/vector';
import { clamp } from '@main/model/lists';
import { floorPlan } from '@main/model/plan/floor-plan';
import { hiddenLevels } from '../canvas/hidden-levels';
import { Figures, pointsOf } from '../editor/figures';
import { indexTargets } from '../editor/snap-targets';
import { useProject } from '../project/project-store';
import { useUnderlay } from '../underlay/underlay-store';
import { useWorkspace } from '../workspace/workspace-store';
import { figureOf, floorTargets, KIND_LEVELS, shapeOf } from './floor-figures';

/** What the editor derives from the floor in view. Each part is computed when it is first needed. */
export const useFloorView = defineStore('floor-view', () => {
  const [store, workspace, underlay] = [useProject(), useWorkspace(), useUnderlay()];
  const showsTable = ref(false);
  const items = computed(() => (workspace.floor ? itemsOf(workspace.floor) : []));
  const box = computed(() => boxOf(items.value.flatMap((item) => pointsOf(shapeOf(item, 0)))));

  /** The texts grow with the floor, to stay legible with all of it in view. */
  const scale = computed(() => {
    const [width, height] = sizeOf(box.value);
    return clamp(25 * Math.round(Math.max(width / 1.4, height) / 3), 50, 125);
  });

  const figures = computed(
    () =>
      new Figures(
        items.value
          .filter(({ kind }) => !hiddenLevels.value.has(KIND_LEVELS[kind]))
          .map((item) => figureOf(item, scale.value / 1000)),
      ),
  );
  const selectedItems = computed(() => {
    const keys = new Set(workspace.selectedIds);
    return items.value.filter(({ key }) => keys.has(key));
  });
  const bays = computed(() => (workspace.plan ? emptyBays(workspace.plan) : []));

  const below = computed(() => store.project.floors[workspace.floorIndex - 1] as typeof workspace.floor);
  const belowDrawing = computed((): Drawing | undefined => {
    if (!below.value) return undefined;
    const plan = floorPlan(below.value);
    const rings = [
      ...bandFaces(plan, [...plan.beams, ...plan.walls]),
      ...plan.columns.map(({ ring }) => ring),
    ];
    return { title: below.value.name, scale: 50, entities: outlines('below', rings) };
  });

  const ownTargets = computed(() => workspace.floor && indexTargets(floorTargets(workspace.floor)));
  const belowTargets = computed(() => below.value && indexTargets(floorTargets(below.value, 'background')));
  const targets = computed(() =>
    [
      ownTargets.value,
      hiddenLevels.value.has('below') ? undefined : belowTargets.value,
      hiddenLevels.value.has('underlay') ? undefined : underlay.targets,
    ].filter((each) => each !== undefined),
  );

  return { showsTable, items, box, scale, figures, selectedItems, bays, belowDrawing, targets };
});
