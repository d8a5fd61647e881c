<script setup lang="ts">
import { text, type Text } from '@main/model/text';
import { CM, formatFixed } from '@main/model/units';
import type { TaskName } from '@main/service/api';
import SolverStatus from '../analysis/SolverStatus.vue';
import { useJob } from '../jobs/job-store';
import { usePreferences } from '../preferences/preferences-store';
import { say, t, unit } from '../preferences/spelling';
import { hasFloors, useProject } from '../project/project-store';
import { useWorkspace } from './workspace-store';

const ACTIVITIES: Partial<Record<TaskName, Text>> = {
  import: text('Reading…', 'Lendo…'),
  draw: text('Drawing…', 'Desenhando…'),
  drawOnPlans: text('Drawing…', 'Desenhando…'),
  writeDrawing: text('Writing…', 'Gerando o arquivo…'),
  underlay: text('Reading the underlay…', 'Lendo a arquitetura…'),
  analyze: text('Analysing…', 'Analisando…'),
  verify: text('Nonlinear check…', 'Verificação não linear…'),
  sheets: text('Composing the sheets…', 'Montando as pranchas…'),
  export: text('Writing…', 'Gerando o arquivo…'),
};

const [job, store, workspace, preferences] = [useJob(), useProject(), useWorkspace(), usePreferences()];
const coordinate = (value: number): string => formatFixed(value / CM, 1, preferences.language);
</script>

<template>
  <footer class="row faint">
    <span v-if="store.isOpen" class="cursor"
      ><template v-if="workspace.cursor"
        >x {{ coordinate(workspace.cursor[0]) }} &ensp; y {{ coordinate(workspace.cursor[1]) }} cm</template
      ></span
    >
    <!-- Views teleport their own indicators here. -->
    <span id="status-extras" class="grow row" />
    <SolverStatus v-if="store.isOpen" />
    <span v-if="job.running" class="row" role="status">
      {{ say(ACTIVITIES[job.running.task] ?? text('Processing…', 'Processando…')) }}
      <progress v-if="job.running.fraction > 0" :value="job.running.fraction" />
      <progress v-else />
      <button @click="job.cancel()">{{ t('Cancel', 'Cancelar') }}</button>
    </span>
    <template v-else-if="hasFloors()">
      <span v-if="!store.design">{{ t('Not processed', 'Não processado') }}</span>
      <span v-else-if="store.isStale" class="warning">{{
        t('Results out of date', 'Resultados desatualizados')
      }}</span>
      <span v-else>{{ t('Results up to date', 'Resultados em dia') }}</span>
    </template>
    <template v-if="store.isOpen">
      <button v-if="store.saveFailed" class="error" @click="store.save()">
        {{ t('Not saved: try again', 'Não salvo: tentar de novo') }}
      </button>
      <span v-else>{{ store.isSaved ? t('Saved', 'Salvo') : t('Saving…', 'Salvando…') }}</span>
    </template>
    <span v-else>Nervura {{ preferences.version }}</span>
    <button
      :title="t('Change the units', 'Trocar as unidades')"
      @click="preferences.change({ units: preferences.units === 'kN' ? 'tf' : 'kN' })"
    >
      {{ unit('force') }} · {{ unit('stress') }} · cm
    </button>
  </footer>
</template>

<style scoped>
footer {
  height: 25px;
  gap: 18px;
  padding: 0 4px 0 10px;
  border-top: 1px solid var(--line);
  font-size: 11.5px;
  white-space: nowrap;
}

footer :deep(button) {
  min-height: 20px;
}

.cursor {
  min-width: 175px;
  font-variant-numeric: tabular-nums;
}

progress {
  width: 120px;
  accent-color: var(--accent-fill);
}
</style>
