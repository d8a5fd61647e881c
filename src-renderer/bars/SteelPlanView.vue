<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, onUnmounted, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { extentsOf } from '@main/drawing/entities';
import type { GroupMark, SteelDrawing } from '@main/drawing/plans/steel-plan';
import { USUAL_SCALE } from '@main/drawing/sheets/paper';
import { regionBox, type Region } from '@main/model/geometry/polygon';
import { add, between, distance, grow, subtract, type Point } from '@main/model/geometry/vector';
import { elementRegion } from '@main/model/plan/floor-plan';
import type { Face } from '@main/model/results';
import { FACE_NAMES } from '@main/model/terms';
import DrawingCanvas from '../canvas/DrawingCanvas.vue';
import type { Highlight } from '../canvas/scene';
import { useComposedPlan } from '../plan/composed-plan';
import { elementAt } from '../plan/picking';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import { useBars } from './bar-selection';
import BarGroupPanel from './BarGroupPanel.vue';
import { barOutline, labelAt, markAt } from './group-picking';

const { face } = defineProps<{ face: Face }>();
const [store, workspace, preferences, bars] = [useProject(), useWorkspace(), usePreferences(), useBars()];
const canvas = useTemplateRef<InstanceType<typeof DrawingCanvas>>('canvas');
const PICK_PIXELS = 5;
const reach = (): number => PICK_PIXELS / (canvas.value?.navigation.camera.value.zoom ?? 1);

const drawing = useComposedPlan(() => {
  const { floor, result } = workspace;
  return (
    floor &&
    result && {
      floor,
      face,
      result,
      scale: store.project.sheets.scale ?? USUAL_SCALE,
      notation: preferences.notation,
    }
  );
});
const drawings = computed(() => (drawing.value ? [drawing.value] : []));
const marks = computed(() => (drawing.value as SteelDrawing | undefined)?.marks ?? []);
const home = computed(() => extentsOf(drawing.value?.entities ?? []));

const hovered = shallowRef<GroupMark>();
const drag = shallowRef<{ mark: GroupMark; from: Point; shift: Point }>();

const highlights = computed(() => {
  const colour = preferences.isDark ? '#5fd08a' : '#17703a';
  const lit = (region: Region | undefined, opacity: number): Highlight[] =>
    region ? [{ region, colour, opacity }] : [];
  const { plan } = workspace;
  const moved = drag.value;
  return [
    ...workspace.selection.flatMap(({ id }) => lit(plan && elementRegion(plan, id), 0.08)),
    ...lit(hovered.value && [hovered.value.label], 0.05),
    ...lit(
      bars.group?.bars.map((bar) => barOutline(bar, 1e-3)),
      0.2,
    ),
    ...lit(moved && [moved.mark.label.map((corner) => add(corner, moved.shift))], 0.15),
    ...marks.value.filter(({ index }) => index === bars.picked).flatMap(({ label }) => lit([label], 0.15)),
  ];
});

function pick(at: Point): void {
  bars.picked = markAt(marks.value, at, reach())?.index;
  const id = bars.picked === undefined && workspace.plan && elementAt(workspace.plan, at, reach() / 2);
  workspace.select(id ? [id] : []);
}

function hover(at: Point | undefined): void {
  workspace.cursor = at;
  hovered.value = at && markAt(marks.value, at, reach());
  if (drag.value && at) drag.value = { ...drag.value, shift: subtract(at, drag.value.from) };
}

/** A press on a label is taken before the canvas sees it, so that it drags the label and not the view. */
function press(event: PointerEvent): void {
  const from = workspace.cursor;
  const mark = event.button === 0 && from && labelAt(marks.value, from);
  if (!mark) return;
  event.stopPropagation();
  pick(from);
  drag.value = { mark, from, shift: [0, 0] };
}

function release(): void {
  const moved = drag.value;
  drag.value = undefined;
  if (!moved || distance(moved.shift, [0, 0]) < reach()) return;
  const [x, y] = add(between(moved.mark.label[0], moved.mark.label[2], 0.5), moved.shift).map((value) =>
    Number(value.toFixed(3)),
  );
  bars.change({ label: [x, y] });
}

watch(
  [() => face, () => workspace.floorIndex, () => store.design?.fingerprint],
  () => (bars.picked = undefined),
);
watch(
  () => workspace.selection.length,
  (count) => count > 0 && (bars.picked = undefined),
);
watchEffect(() => (workspace.inspector = bars.group && BarGroupPanel));
onUnmounted(() => ([bars.picked, workspace.inspector, workspace.cursor] = [undefined, undefined, undefined]));

watch(home, () => canvas.value?.navigation.refit(), { flush: 'post' });
watch(
  () => workspace.floorIndex,
  () => canvas.value?.navigation.fit(),
  { flush: 'post' },
);
watch(
  () => workspace.zoomTarget,
  (id) => {
    const region = id && workspace.plan ? elementRegion(workspace.plan, id) : [];
    if (region.length > 0) canvas.value?.navigation.show(grow(regionBox(region), 1.5));
    workspace.zoomTarget = undefined;
  },
);
</script>

<template>
  <div class="stack">
    <p v-if="bars.lost.length > 0 && !store.isStale" class="banner">
      <TriangleAlert />
      <span class="grow"
        >{{
          t(
            'Edits of bars that no longer fit any group:',
            'Edições de barras que não correspondem mais a nenhum grupo:',
          )
        }}
        {{ bars.lost.length }}</span
      >
      <button class="outlined" @click="bars.discard(bars.lost)">{{ t('Discard', 'Descartar') }}</button>
    </p>
    <DrawingCanvas
      ref="canvas"
      :drawings
      :home
      :highlights
      :label="say(FACE_NAMES[face])"
      @pick="pick"
      @hover="hover"
      @pointerdown.capture="press"
      @pointerup="release"
      @pointerleave="drag = undefined"
    />
    <Teleport v-if="!bars.group" defer to="#status-extras">
      {{ t('Click a bar or its label to edit it.', 'Clique em uma barra ou em seu texto para editá-la.') }}
    </Teleport>
  </div>
</template>
