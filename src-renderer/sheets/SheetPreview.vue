<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { PAPER_SIZES } from '@main/drawing/sheets/paper';
import type { Sheet } from '@main/drawing/sheets/sheet';
import { toScreen } from '../canvas/camera';
import { useNavigation } from '../canvas/navigation';
import ZoomButtons from '../canvas/ZoomButtons.vue';
import SheetPicture from './SheetPicture.vue';

const { sheet } = defineProps<{ sheet: Sheet }>();
const { camera, fit } = useNavigation(useTemplateRef<HTMLElement>('host'), () => ({
  min: [0, 0],
  max: PAPER_SIZES[sheet.paper],
}));
watch(() => sheet.paper, fit);
</script>

<template>
  <div class="preview">
    <div ref="host" class="desk">
      <svg role="img" :aria-label="`${sheet.number} ${sheet.title}`">
        <g :transform="`translate(${toScreen(camera, [0, 0]).join(' ')}) scale(${camera.zoom})`">
          <SheetPicture :sheet />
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
</style>
