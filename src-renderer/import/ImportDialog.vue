<script setup lang="ts">
import { computed } from 'vue';
import type { Diagnostic } from '@main/model/diagnostic';
import { importReport, REPORT_PARTS, type ReportPart } from '@main/model/import-report';
import { projectCode } from '@main/model/project';
import { text, type Text } from '@main/model/text';
import type { ResultOf } from '@main/service/api';
import { figure, say, t, unit } from '../preferences/spelling';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import DialogFrame from '../ui/DialogFrame.vue';
import FoldingSection from '../ui/FoldingSection.vue';

const { preview } = defineProps<{
  preview: ResultOf<'previewImport'>;
  fileCount: number;
  submit: () => unknown;
}>();

const TITLES: Record<ReportPart, Text> = {
  notUnderstood: text('Not understood', 'Não compreendido'),
  assumed: text('Assumed', 'Adotado'),
  read: text('Read', 'Lido'),
};
const MOST_SHOWN = 300;

/** The opened folder's name and a floor's beside its own file tell the reader nothing. */
function brief({ file, floor, ...rest }: Diagnostic): Diagnostic {
  return file ? { ...rest, file: file.replace(/^[^/]*\//, '') } : { ...rest, floor };
}

const report = computed(() => importReport(preview.diagnostics.map(brief)));
</script>

<template>
  <DialogFrame
    :title="`${t('Import', 'Importar')} ${projectCode(preview.number)} ${preview.title}`"
    :width="820"
    :action="t('Import', 'Importar')"
    :submit
  >
    <p class="faint">
      {{
        t(
          `Files found: ${fileCount}. The project keeps a copy of them; the originals are not changed.`,
          `Arquivos encontrados: ${fileCount}. O projeto guarda uma cópia deles; os originais não são alterados.`,
        )
      }}
    </p>
    <div class="scroll report">
      <table v-if="preview.floors.length > 0" class="data">
        <thead>
          <tr>
            <th>{{ t('Floor', 'Pavimento') }}</th>
            <th>{{ t('Storeys', 'Pisos') }}</th>
            <th>{{ t('Height', 'Pé-direito') }} ({{ unit('length') }})</th>
            <th>{{ t('Columns', 'Pilares') }}</th>
            <th>{{ t('Beams', 'Vigas') }}</th>
            <th>{{ t('Slabs', 'Lajes') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="floor in preview.floors" :key="floor.name">
            <td>{{ floor.name }}</td>
            <td>{{ floor.repeat }}</td>
            <td>{{ figure(floor.height, 'length') }}</td>
            <td>{{ floor.columns }}</td>
            <td>{{ floor.beams }}</td>
            <td>{{ floor.slabs }}</td>
          </tr>
        </tbody>
      </table>
      <FoldingSection v-for="part in REPORT_PARTS" :key="part" :title="say(TITLES[part])">
        <template #badge
          ><span class="faint">{{ report[part].length }}</span></template
        >
        <ul>
          <li v-for="(diagnostic, index) in report[part].slice(0, MOST_SHOWN)" :key="index">
            <DiagnosticLine :diagnostic />
          </li>
          <li v-if="report[part].length > MOST_SHOWN" class="faint">
            {{ t('And more:', 'E mais:') }} {{ report[part].length - MOST_SHOWN }}
          </li>
          <li v-if="report[part].length === 0" class="faint">{{ t('Nothing.', 'Nada.') }}</li>
        </ul>
      </FoldingSection>
    </div>
  </DialogFrame>
</template>

<style scoped>
.report {
  max-height: 62vh;
}

table {
  margin-bottom: 12px;
}
</style>
