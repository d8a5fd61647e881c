<script setup lang="ts">
import { CircleCheck, CircleSlash, CircleX, TriangleAlert } from '@lucide/vue';
import type { SlabStatus } from '@main/model/results';
import { STATUS_NAMES } from '@main/model/terms';
import { say } from '../preferences/spelling';

defineProps<{ status: SlabStatus; named?: boolean }>();
const ICONS = { passed: CircleCheck, approximate: TriangleAlert, failed: CircleX, refused: CircleSlash };
</script>

<template>
  <span class="row" :class="status" :title="say(STATUS_NAMES[status])">
    <component :is="ICONS[status]" />
    <template v-if="named">{{ say(STATUS_NAMES[status]) }}</template>
  </span>
</template>
