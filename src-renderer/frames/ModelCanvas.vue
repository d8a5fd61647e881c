<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { type Drawing, line } from '@main/drawing/entities';
import type { FrameModel } from '@main/model/frames/frame-model';
import { type Box, boxOf, grow, sizeOf } from '@main/model/geometry/vector';
import EditorSurface from '../editor/EditorSurface.vue';
import { markOf } from '../editor/figures';
import { t } from '../preferences/spelling';
import { axesOf, figures, frameSession as session } from './frame-selection';
import { useFrames } from './frames-store';
import { modelSketch } from './model-sketch';
import { resultSketch } from './results/result-sketch';
import { useShown } from './results/shown-store';
import SketchLayer from './SketchLayer.vue';

const { model } = defineProps<{ model: FrameModel }>();
const [frames, shown] = [useFrames(), useShown()];
const surface = useTemplateRef<InstanceType<typeof EditorSurface>>('surface');

const EMPTY: Box = { min: [-1.5, -1.5], max: [10.5, 7.5] };

const drawings = computed((): Drawing[] => [
  {
    title: '',
    scale: 50,
    entities: axesOf(model).map((axis) => line(frames.result ? 'base' : 'beams', ...axis.line)),
  },
]);
const home = computed((): Box => {
  const box = boxOf(Object.values(model.nodes));
  return model.members.length === 0 ? EMPTY : grow(box, 0.18 * Math.max(...sizeOf(box), 0.1));
});
const selection = computed(() =>
  figures.value.all
    .filter(({ key }) => frames.keys.includes(key))
    .map((figure) => markOf(figure, 'selected')),
);
const sketch = computed(() => {
  const camera = surface.value?.navigation?.camera.value;
  if (!camera) return [];
  const { result } = frames;
  const drawn = modelSketch(model, camera, !result);
  return result && shown.state ? [...resultSketch(model, result, shown.state, camera), ...drawn] : drawn;
});

watch(
  [() => model, () => frames.index],
  ([, index], [, before]) => {
    if (index === before && session.step.value.base) surface.value?.navigation?.hold();
    else if (index !== before) surface.value?.navigation?.fit();
  },
  { flush: 'post' },
);
watch(
  () => frames.model,
  () => session.documentChanged(),
  { flush: 'sync' },
);
</script>

<template>
  <EditorSurface
    ref="surface"
    :session
    :drawings
    :home
    :selection
    :grips="[]"
    :label="model.title || t('Model', 'Modelo')"
    @escape="frames.keys = []"
  >
    <SketchLayer :sketch />
  </EditorSurface>
</template>
