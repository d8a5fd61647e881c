<script setup lang="ts">
import { shallowRef, useTemplateRef, watch } from 'vue';
import { PAPER_SIZES } from '@main/drawing/sheets/paper';
import type { Sheet } from '@main/drawing/sheets/sheet';
import { sizeOf, type Point } from '@main/model/geometry/vector';
import { toScreen } from '../canvas/camera';
import { useNavigation } from '../canvas/navigation';
import ZoomButtons from '../canvas/ZoomButtons.vue';
import SheetPicture from './SheetPicture.vue';

const { sheet } = defineProps<{ sheet: Sheet }>();
/** A placement was dragged, and its upper left corner is now `at`. */
const emit = defineEmits<{ moved: [index: number, at: Point] }>();
const { camera, fit } = useNavigation(useTemplateRef<HTMLElement>('host'), () => ({
  min: [0, 0],
  max: PAPER_SIZES[sheet.paper],
}));
watch(() => sheet.paper, fit);

const drag = shallowRef<{ index: number; from?: Point; shift: Point }>();
watch(
  () => sheet,
  () => (drag.value = undefined),
);

function press(index: number, event: PointerEvent): void {
  (event.target as Element).setPointerCapture(event.pointerId);
  drag.value = { index, from: [event.clientX, event.clientY], shift: [0, 0] };
}

function follow({ clientX, clientY }: PointerEvent): void {
  if (!drag.value?.from) return;
  const { from } = drag.value;
  drag.value = {
    ...drag.value,
    shift: [
      Math.round((clientX - from[0]) / camera.value.zoom),
      Math.round((from[1] - clientY) / camera.value.zoom),
    ],
  };
}

/** The outline stays where it was dropped until the sheet is composed again. */
function release(): void {
  const box = drag.value?.from && sheet.placed?.[drag.value.index];
  if (!drag.value || !box) return;
  const { index, shift } = drag.value;
  drag.value = { index, shift };
  if (shift.some(Boolean)) emit('moved', index, [box.min[0] + shift[0], box.max[1] + shift[1]]);
}
</script>

<template>
  <div class="preview">
    <div ref="host" class="desk">
      <svg role="img" :aria-label="`${sheet.number} ${sheet.title}`">
        <g :transform="`translate(${toScreen(camera, [0, 0]).join(' ')}) scale(${camera.zoom})`">
          <SheetPicture :sheet />
          <template v-for="(box, index) in sheet.placed" :key="index">
            <rect
              v-if="box"
              class="placement"
              :x="box.min[0]"
              :y="-box.max[1]"
              :width="sizeOf(box)[0]"
              :height="sizeOf(box)[1]"
              :transform="drag?.index === index ? `translate(${drag.shift[0]} ${-drag.shift[1]})` : undefined"
              @pointerdown.left.stop="press(index, $event)"
              @pointermove="follow"
              @pointerup="release"
            />
          </template>
        </g>
      </svg>
    </div>
    <ZoomButtons />
  </div>
</template>

<style scoped>
.preview {
  position: relative;
  background: var(--sunken);
}

.desk,
.desk svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
  user-select: none;
}

.placement {
  cursor: move;
  fill: transparent;
  stroke: #0b63b6;
  stroke-dasharray: 4 3;
  vector-effect: non-scaling-stroke;
}

.placement:hover {
  fill: #0b63b614;
}
</style>
