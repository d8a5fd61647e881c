<script setup lang="ts">
import { computed } from 'vue';
import { ribProfile } from '@main/drawing/ribs/rib-sections';
import { boxOf, grow, sizeOf } from '@main/model/geometry/vector';
import type { Tee } from '@main/model/ribs/rib-section';
import { t } from '../preferences/spelling';

const { tee } = defineProps<{ tee: Tee }>();
const points = computed(() => ribProfile(tee).map(([x, y]) => [x, -y] as const));
const box = computed(() => grow(boxOf(points.value), 0.01));
</script>

<template>
  <svg
    :viewBox="[...box.min, ...sizeOf(box)].join(' ')"
    role="img"
    :aria-label="t('Section of the ribs', 'Seção das nervuras')"
  >
    <polygon :points="points.join(' ')" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 54px;
}

polygon {
  fill: var(--sunken);
  stroke: var(--faint);
  stroke-width: 1;
  vector-effect: non-scaling-stroke;
}
</style>
