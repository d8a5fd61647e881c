<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { extentsOf, line, type Drawing } from '@main/drawing/entities';
import { boxOf, grow, type Box } from '@main/model/geometry/vector';
import type { Floor } from '@main/model/project';
import EditorSurface from '../editor/EditorSurface.vue';
import { markOf, pointsOf } from '../editor/figures';
import ToolStrip from '../editor/ToolStrip.vue';
import { useComposedPlan } from '../plan/composed-plan';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/spelling';
import { usePlacedDrawings } from '../programs/placed-drawings';
import { useProject } from '../project/project-store';
import { attachUnderlay, columnsFromUnderlay } from '../underlay/commands';
import { useUnderlay } from '../underlay/underlay-store';
import { useWorkspace } from '../workspace/workspace-store';
import { commandOf, drawGroups, selectCommand } from './draw-commands';
import { listCommands, modifyCommands } from './edit-commands';
import ElementTable from './ElementTable.vue';
import { previewOfEdit, shapeOf } from './floor-figures';
import { floorSelection } from './floor-selection';
import { floorSession as session } from './floor-session';
import { useFloorView } from './floor-view-store';
import { columnTool } from './tools/column-tool';
import { beamTool } from './tools/run-tools';
import { slabTool } from './tools/slab-tools';

const [store, workspace, preferences] = [useProject(), useWorkspace(), usePreferences()];
const [view, underlay] = [useFloorView(), useUnderlay()];
const surface = useTemplateRef<InstanceType<typeof EditorSurface>>('surface');

const EMPTY_PLAN: Box = { min: [-2.5, -1.5], max: [15, 11.5] };

const plan = useComposedPlan(
  () =>
    workspace.floor && {
      floor: workspace.floor,
      result: store.isStale ? undefined : workspace.result,
      scale: view.scale,
      notation: preferences.notation,
    },
);
const placed = usePlacedDrawings();
const freeEdges = computed(() => workspace.floor?.drafting.freeEdges ?? []);
/** They only help to draw, so no sheet has them. */
const guides = computed((): Drawing => ({
  title: '',
  scale: 50,
  entities: freeEdges.value.map(({ from, to }) => line('slabs', from, to)),
}));
const drawings = computed(() =>
  plan.value
    ? [underlay.drawing, view.belowDrawing, guides.value, ...placed.value, plan.value].filter(
        (each) => each !== undefined,
      )
    : [],
);

const home = computed((): Box => {
  const own = plan.value?.entities ?? [];
  const behind =
    underlay.box ?? (view.belowDrawing?.entities.length ? extentsOf(view.belowDrawing.entities) : undefined);
  if (own.length === 0) return behind ? grow(behind, 0.5) : EMPTY_PLAN;
  const { min, max } = extentsOf(own);
  // Until there are slabs, the drawing behind is what is being worked on.
  return behind && workspace.floor?.slabs.length === 0
    ? boxOf([min, max, behind.min, behind.max])
    : { min, max };
});

const selection = computed(() =>
  view.selectedItems.map((item) => markOf(shapeOf(item, view.scale / 1000), 'selected')),
);
/** A large plan takes a moment to compose, and until then the edit shows as its preview did. */
const drawnFloor = shallowRef<Floor>();
watch(plan, () => (drawnFloor.value = workspace.floor), { flush: 'sync' });
const pending = computed(() => {
  const [drawn, { floor }] = [drawnFloor.value, workspace];
  return drawn && floor && drawn !== floor && drawn.name === floor.name ? previewOfEdit(drawn, floor) : [];
});
const grips = computed(() => (session.isIdle ? floorSelection.grips().map(({ at }) => at) : []));

// The view follows the drawing until the user edits it or moves the view.
watch(home, () => surface.value?.navigation?.refit(), { flush: 'post' });
watch(
  [() => workspace.floor, () => workspace.floorIndex],
  ([floor, index], [, indexBefore]) => {
    if (!floor) return;
    session.documentChanged();
    if (index === indexBefore) surface.value?.navigation?.hold();
    else surface.value?.navigation?.fit();
  },
  { flush: 'sync' },
);
watch(
  () => underlay.framing,
  () => underlay.box && surface.value?.navigation?.show(grow(underlay.box, 0.5)),
  { flush: 'post' },
);
watch(
  [() => workspace.zoomTarget, () => surface.value?.navigation],
  ([id, navigation]) => {
    if (!id || !navigation) return;
    const item = view.items.find(({ key }) => key === id);
    if (item) navigation.show(grow(boxOf(pointsOf(shapeOf(item))), 1.5));
    workspace.zoomTarget = undefined;
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="stack">
    <ToolStrip
      :label="t('Draw', 'Desenhar')"
      :groups="drawGroups"
      :named="[columnTool, beamTool, slabTool].map(commandOf)"
    />
    <div class="work grow">
      <ToolStrip
        :label="t('Edit', 'Editar')"
        :groups="[[selectCommand], modifyCommands, listCommands, [attachUnderlay, columnsFromUnderlay]]"
        upright
      />
      <EditorSurface
        ref="surface"
        class="grow"
        :session
        :drawings
        :home
        :selection="[...pending, ...selection]"
        :data-drawn="drawnFloor === workspace.floor"
        :grips
        :label="plan?.title ?? t('Plan', 'Planta')"
        @escape="workspace.select([])"
      />
    </div>
    <ElementTable v-if="view.showsTable" />
  </div>
</template>

<style scoped>
.work {
  display: flex;
  min-height: 0;
}
</style>
