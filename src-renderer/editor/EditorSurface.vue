<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import type { Box, Point } from '@main/model/geometry/vector';
import { present } from '@main/model/lists';
import { toScreen, type Camera } from '../canvas/camera';
import DrawingCanvas from '../canvas/DrawingCanvas.vue';
import type { Gestures } from '../canvas/navigation';
import { useWorkspace } from '../workspace/workspace-store';
import AidToggles from './AidToggles.vue';
import OverlayMarks from './OverlayMarks.vue';
import PromptLine from './PromptLine.vue';
import { activeSession, type Cursor, type Session } from './session';
import type { Mark } from './tool';
import ToolPanel from './ToolPanel.vue';

/** A drawing that tools work on: the canvas, their previews, the prompt and their options. */
const { session } = defineProps<{
  session: Session;
  drawings: Drawing[];
  home: Box;
  label: string;
  selection: Mark[];
  grips: Point[];
}>();
defineEmits<{ escape: [] }>();
const workspace = useWorkspace();
const canvas = useTemplateRef<InstanceType<typeof DrawingCanvas>>('canvas');
const navigation = computed(() => canvas.value?.navigation);
const { cursor, snap, step, tool } = session;
const isPanning = ref(false);

function cursorOf(event: PointerEvent): Cursor {
  const { pointOf, navigation } = present(canvas.value);
  const pixel = 1 / navigation.camera.value.zoom;
  return { at: pointOf(event), pixel, shift: event.shiftKey, control: event.ctrlKey || event.metaKey };
}

let pressed: Cursor | undefined;
const gestures: Gestures = {
  drag: (press) => session.drag((pressed = cursorOf(press))),
  drop: (event) => pressed && session.drop(cursorOf(event), pressed),
  confirm: () => session.enter(),
  pans: () => isPanning.value,
};

function hover(at: Point | undefined, event: PointerEvent): void {
  // The last place is kept while a tool needs a direction for a typed length.
  if (at || !step.value.base) cursor.value = at && cursorOf(event);
}

function onKey({ key, type, shiftKey, target }: KeyboardEvent): void {
  if (key === ' ') isPanning.value = type === 'keydown' && target === document.body;
  if (key === 'Shift' && cursor.value) cursor.value = { ...cursor.value, shift: shiftKey };
}

/** A dot every metre, or every ten. */
function dots(camera: Camera): Record<string, string> {
  const pitch = camera.zoom * 10 ** Math.max(0, Math.ceil(Math.log10(14 / camera.zoom)));
  const [x, y] = toScreen(camera, [0, 0]).map((value) => (value - pitch / 2) % pitch);
  return { backgroundSize: `${pitch}px ${pitch}px`, backgroundPosition: `${x}px ${y}px` };
}

watch(snap, (aim) => (workspace.cursor = aim?.at));
watch(
  () => tool.value.help,
  (help) => (workspace.inspector = help && ToolPanel),
  { immediate: true },
);
onMounted(() => {
  activeSession.value = session;
  for (const type of ['keydown', 'keyup'] as const) window.addEventListener(type, onKey);
});
onUnmounted(() => {
  for (const type of ['keydown', 'keyup'] as const) window.removeEventListener(type, onKey);
  if (activeSession.value === session) activeSession.value = undefined;
  if (workspace.inspector === ToolPanel) workspace.inspector = undefined;
  session.escape();
  cursor.value = workspace.cursor = undefined;
});

defineExpose({ navigation });
</script>

<template>
  <div class="stack">
    <DrawingCanvas
      ref="canvas"
      class="grow"
      :class="{ panning: isPanning, picking: step.picks }"
      :drawings
      :home
      :label
      :gestures
      @pick="(_, event) => isPanning || session.click(cursorOf(event))"
      @hover="hover"
    >
      <template #under="{ camera }"><div v-if="!step.picks" class="dots" :style="dots(camera)" /></template>
      <template #over="{ camera }"><OverlayMarks :camera :session :selection :grips /></template>
      <slot />
    </DrawingCanvas>
    <PromptLine :session @escape="$emit('escape')" />
    <Teleport defer to="#status-extras"><AidToggles /></Teleport>
  </div>
</template>

<style scoped>
.dots {
  position: absolute;
  inset: 0;
  background-image: radial-gradient(circle, var(--line-strong) 0.8px, transparent 1.2px);
}

.picking :deep(.surface) {
  cursor: default;
}

.panning :deep(.surface) {
  cursor: grab;
}
</style>
