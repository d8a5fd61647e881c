<script setup lang="ts">
import { computed } from 'vue';
import type { Region } from '@main/model/geometry/polygon';
import { sizeOf } from '@main/model/geometry/vector';
import { floorPlan } from '@main/model/plan/floor-plan';
import type { Floor } from '@main/model/project';

const { floor } = defineProps<{ floor: Floor }>();
const plan = computed(() => floorPlan(floor));
const pathOf = (region: Region): string =>
  region.map((ring) => `M${ring.map(([x, y]) => `${x} ${-y}`).join('L')}Z`).join('');
</script>

<template>
  <svg :viewBox="`${plan.box.min[0]} ${-plan.box.max[1]} ${sizeOf(plan.box).join(' ')}`" aria-hidden="true">
    <path :d="pathOf(plan.slabs.flatMap(({ region }) => region))" fill="var(--accent-soft)" />
    <path :d="pathOf(plan.supports)" fill="var(--line-strong)" />
    <path :d="pathOf(plan.columns.map(({ ring }) => ring))" fill="var(--accent)" />
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  height: 124px;
}
</style>
