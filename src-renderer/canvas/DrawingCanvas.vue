<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Drawing } from '@main/drawing/entities';
import { LEVEL_NAMES } from '@main/drawing/levels';
import type { Box, Point } from '@main/model/geometry/vector';
import { present } from '@main/model/lists';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/spelling';
import { toWorld } from './camera';
import { hiddenLevels, levelsIn } from './hidden-levels';
import LevelsMenu from './LevelsMenu.vue';
import { pixelOf, useNavigation, type Gestures } from './navigation';
import { Scene, type Highlight } from './scene';
import ZoomButtons from './ZoomButtons.vue';

const {
  drawings,
  home,
  highlights = [],
  gestures = undefined,
} = defineProps<{
  /** From the back to the front. Each is built once, so replace one to change it. */
  drawings: Drawing[];
  /** What "zoom to fit" shows. */
  home: Box;
  label: string;
  highlights?: Highlight[];
  gestures?: Gestures;
}>();
const emit = defineEmits<{
  pick: [at: Point, event: PointerEvent];
  hover: [at: Point | undefined, event: PointerEvent];
}>();

const preferences = usePreferences();
const host = useTemplateRef<HTMLElement>('host');
const lines = useTemplateRef<HTMLCanvasElement>('lines');
const overlay = useTemplateRef<HTMLCanvasElement>('overlay');
const scene = shallowRef<Scene>();
const failure = ref('');

const pointOf = (event: MouseEvent): Point =>
  toWorld(navigation.camera.value, pixelOf(present(host.value), event));
const navigation = useNavigation(
  host,
  () => home,
  (event) => emit('pick', pointOf(event), event),
  gestures,
);
const { camera } = navigation;
const levels = computed(() => {
  const used = new Set(drawings.flatMap(levelsIn));
  return LEVEL_NAMES.filter((name) => used.has(name));
});

let frame = 0;
function redraw(): void {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    scene.value?.setDrawings(drawings);
    scene.value?.render({
      camera: camera.value,
      dark: preferences.isDark,
      hidden: hiddenLevels.value,
      highlights,
    });
  });
}
watch([scene, camera, hiddenLevels, () => drawings, () => highlights, () => preferences.isDark], redraw);

onMounted(async () => {
  try {
    const created = await Scene.create(present(lines.value), present(overlay.value?.getContext('2d')));
    if (host.value) scene.value = created;
    else created.destroy();
  } catch (thrown) {
    failure.value = String(thrown);
  }
});
onUnmounted(() => {
  cancelAnimationFrame(frame);
  scene.value?.destroy();
});

defineExpose({ navigation, pointOf });
</script>

<template>
  <div class="frame">
    <div
      ref="host"
      class="surface"
      role="img"
      :aria-label="label"
      :aria-busy="!scene || drawings.length === 0"
      :data-camera="[...camera.centre, camera.zoom].join()"
      @pointermove="emit('hover', pointOf($event), $event)"
      @pointerleave="emit('hover', undefined, $event)"
      @contextmenu.prevent
    >
      <slot name="under" :camera />
      <canvas ref="lines" @webglcontextrestored="redraw" />
      <canvas ref="overlay" />
      <slot name="over" :camera />
    </div>
    <p v-if="failure" class="empty surface">
      {{ t('The drawing cannot be shown:', 'Não foi possível exibir o desenho:') }} {{ failure }}
    </p>
    <ZoomButtons><LevelsMenu :levels /></ZoomButtons>
    <slot />
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  height: 100%;
  min-height: 0;
  overflow: hidden;
  background: var(--canvas);
}

.surface,
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

.surface {
  cursor: crosshair;
  touch-action: none;
}
</style>
