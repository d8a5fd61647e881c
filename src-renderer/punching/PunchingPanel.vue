<script setup lang="ts">
import { computed } from 'vue';
import { POSITION_NAMES, type PunchingResult } from '@main/model/punching-results';
import { linkCount } from '@main/model/punching-schedule';
import { diameterLabel } from '@main/model/steel-schedule';
import FigureList from '../inspector/FigureList.vue';
import { figure, measure, say, t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import StatusMark from '../ui/StatusMark.vue';
import WorkingChapters from '../working/WorkingChapters.vue';
import { useWorkspace, type ElementRef } from '../workspace/workspace-store';

const { element } = defineProps<{ element: ElementRef }>();
const workspace = useWorkspace();
const joints = computed(() => workspace.result?.punching.filter(({ id }) => id === element.id) ?? []);

function titleOf({ at, position }: PunchingResult): string {
  const place = position.startsWith('wall')
    ? ` (${at.map((length) => figure(length, 'length')).join('; ')})`
    : '';
  return t('Punching', 'Punção') + place;
}

function figuresOf({ position, force, d, ratio, plainRatio, links }: PunchingResult): [string, string][] {
  const placed = links.map((each): [string, string] => [
    each.kind === 'studs' ? t('Studs', 'Conectores') : t('Stirrups', 'Estribos'),
    `${linkCount(each)} Ø${diameterLabel(each.type.diameter)}, ${each.rings} ${t('rings', 'contornos')}`,
  ]);
  const plain: [string, string] = [
    t('τSd/τRd1, concrete alone', 'τSd/τRd1, só o concreto'),
    figure(plainRatio, 'ratio'),
  ];
  return [
    [t('Position', 'Posição'), say(POSITION_NAMES[position])],
    [t('Design force', 'Força de cálculo'), measure(force, 'force')],
    [t('Effective depth', 'Altura útil'), measure(d, 'length')],
    ...(placed.length > 0 ? [plain, ...placed] : []),
    [t('Largest τSd/τRd', 'Maior τSd/τRd'), figure(ratio, 'ratio')],
  ];
}
</script>

<template>
  <template v-for="(joint, index) in joints" :key="index">
    <FoldingSection :title="titleOf(joint)">
      <template #badge><StatusMark :status="joint.status" named /></template>
      <FigureList :figures="figuresOf(joint)" />
    </FoldingSection>
    <WorkingChapters :chapters="joint.working" />
  </template>
</template>
