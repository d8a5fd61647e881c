<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import { bySeverity, type Severity } from '@main/model/diagnostic';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import { useWorkspace } from '../workspace/workspace-store';

const store = useProject();
const workspace = useWorkspace();
const isOpen = ref(true);
const problems = computed(() =>
  bySeverity([...(store.design?.result.diagnostics ?? []), ...store.importNotes]),
);

const counts = computed(() => {
  const names: [Severity, string, string][] = [
    ['error', t('error', 'erro'), t('errors', 'erros')],
    ['warning', t('warning', 'aviso'), t('warnings', 'avisos')],
    ['info', t('note', 'nota'), t('notes', 'notas')],
  ];
  return names.flatMap(([severity, one, many]) => {
    const count = problems.value.filter((problem) => problem.severity === severity).length;
    return count > 0 ? [{ severity, label: `${count} ${count === 1 ? one : many}` }] : [];
  });
});
</script>

<template>
  <section :aria-label="t('Problems', 'Problemas')">
    <button class="heading" :aria-expanded="isOpen" @click="isOpen = !isOpen">
      <span class="caption">{{ t('Problems', 'Problemas') }}</span>
      <span v-for="{ severity, label } in counts" :key="severity" :class="severity">{{ label }}</span>
      <span v-if="problems.length === 0" class="faint">{{
        store.design
          ? t('none', 'nenhum')
          : t('process to check the floor', 'processe para verificar o pavimento')
      }}</span>
      <span class="grow faint">{{
        store.isStale ? t('(at the last processing)', '(no último processamento)') : ''
      }}</span>
      <component :is="isOpen ? ChevronDown : ChevronUp" v-if="problems.length > 0" class="faint" />
    </button>
    <ul v-if="isOpen" class="scroll">
      <li v-for="(diagnostic, index) in problems" :key="index">
        <button @click="workspace.reveal(diagnostic)"><DiagnosticLine :diagnostic /></button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  flex: none;
  border-top: 1px solid var(--line);
}

button {
  display: flex;
  width: 100%;
  min-height: 24px;
  gap: 12px;
  padding: 0 10px;
  border-radius: 0;
}

.heading {
  height: 27px;
}

ul {
  max-height: 15vh;
}
</style>
