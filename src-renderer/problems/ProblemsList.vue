<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import { bySeverity, type Diagnostic, type Severity } from '@main/model/diagnostic';
import { useLatestAnswer } from '../plan/latest-answer';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import { useVerify } from '../verify/verify-store';
import { useWorkspace } from '../workspace/workspace-store';
import type { CheckRequest } from './check-plan.worker';

const store = useProject();
const workspace = useWorkspace();
const verify = useVerify();
const isOpen = ref(true);
const live = useLatestAnswer<Diagnostic[]>(
  new Worker(new URL('./check-plan.worker.ts', import.meta.url), { type: 'module' }),
  (): CheckRequest | undefined =>
    workspace.floor && { floor: workspace.floor, criteria: store.project.criteria },
);

/** What processing found too is listed once: in its words while its results are current. */
const problems = computed(() => {
  const [drawn, processed] = [live.value ?? [], store.design?.result.diagnostics ?? []];
  const [first, second] = store.isStale ? [drawn, processed] : [processed, drawn];
  const keyOf = ({ floor, element, code }: Diagnostic): string => `${floor} ${element} ${code}`;
  const listed = new Set(first.map(keyOf));
  const all = bySeverity([
    ...first,
    ...second.filter((each) => !listed.has(keyOf(each))),
    ...(verify.isStale ? [] : verify.diagnostics),
    ...store.importNotes,
  ]);
  return all.map((diagnostic) => ({ diagnostic, isOld: store.isStale && processed.includes(diagnostic) }));
});

const counts = computed(() => {
  const names: [Severity, string, string][] = [
    ['error', t('error', 'erro'), t('errors', 'erros')],
    ['warning', t('warning', 'aviso'), t('warnings', 'avisos')],
    ['info', t('note', 'nota'), t('notes', 'notas')],
  ];
  return names.flatMap(([severity, one, many]) => {
    const count = problems.value.filter(({ diagnostic }) => diagnostic.severity === severity).length;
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
          : t(
              'none in the drawing; process to check the design',
              'nenhum no desenho; processe para verificar o cálculo',
            )
      }}</span>
      <span class="grow faint">{{
        problems.some(({ isOld }) => isOld)
          ? t('(faded ones are from the last processing)', '(os esmaecidos são do último processamento)')
          : ''
      }}</span>
      <component :is="isOpen ? ChevronDown : ChevronUp" v-if="problems.length > 0" class="faint" />
    </button>
    <ul v-if="isOpen" class="scroll">
      <li v-for="({ diagnostic, isOld }, index) in problems" :key="index" :class="{ old: isOld }">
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

.old {
  opacity: 0.6;
}

ul {
  max-height: 15vh;
}
</style>
