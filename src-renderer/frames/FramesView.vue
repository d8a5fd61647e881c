<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { useShortcuts } from '../commands/shortcuts';
import ToolPanel from '../editor/ToolPanel.vue';
import ToolStrip from '../editor/ToolStrip.vue';
import { t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import SelectField from '../ui/SelectField.vue';
import { newModel, openModel, removeModel, runModel, saveModel, sendFloor, TOOL_GROUPS } from './commands';
import { frameSession } from './frame-selection';
import { useFrames } from './frames-store';
import ModelCanvas from './ModelCanvas.vue';
import ModelPanel from './ModelPanel.vue';
import ResultBar from './results/ResultBar.vue';
import ResultPanel from './results/ResultPanel.vue';
import TemplateGallery from './TemplateGallery.vue';

const [store, frames] = [useProject(), useFrames()];
useShortcuts(TOOL_GROUPS.flat());

function showResults(): void {
  frameSession.escape();
  frames.wantsResults = true;
}
</script>

<template>
  <div v-if="frames.model" class="stack">
    <div class="options">
      <SelectField
        class="models"
        :label="t('Model', 'Modelo')"
        :value="frames.index"
        :options="store.project.models.map(({ title }, index) => [index, title || `${index + 1}`])"
        :commit="frames.show"
      />
      <span class="row">
        <CommandButton
          v-for="command in [newModel, openModel, sendFloor, saveModel, removeModel]"
          :key="command.label.en"
          :command
        />
      </span>
      <span class="grow" />
      <span class="row">
        <button :aria-pressed="!frames.result" @click="frames.wantsResults = false">
          {{ t('Edit', 'Editar') }}
        </button>
        <button
          :aria-pressed="Boolean(frames.result)"
          :disabled="!frames.outcome?.result"
          @click="showResults"
        >
          {{ t('Results', 'Resultados') }}
        </button>
      </span>
      <CommandButton :command="runModel" look="primary">{{ t('Analyse', 'Analisar') }}</CommandButton>
    </div>
    <div class="work grow">
      <div class="stack grow">
        <ResultBar v-if="frames.result" :result="frames.result" :model="frames.model" />
        <ToolStrip v-else :label="t('Draw', 'Desenhar')" :groups="TOOL_GROUPS" :named="TOOL_GROUPS[1]" />
        <ModelCanvas class="grow" :model="frames.model" />
        <div v-if="frames.outcome?.diagnostics.length" class="findings scroll" role="alert">
          <DiagnosticLine v-for="(diagnostic, k) in frames.outcome.diagnostics" :key="k" :diagnostic />
        </div>
      </div>
      <div class="side">
        <ResultPanel v-if="frames.result" :result="frames.result" :model="frames.model" />
        <ToolPanel v-else-if="frameSession.tool.value.help" />
        <ModelPanel v-else :model="frames.model" />
      </div>
    </div>
  </div>
  <div v-else class="empty">
    {{
      t(
        'Plane frames and grillages with cracking and damage: static, dynamic and over time.',
        'Pórticos planos e grelhas com fissuração e dano: análise estática, dinâmica e ao longo do tempo.',
      )
    }}
    <TemplateGallery />
    <div class="row">
      <CommandButton :command="sendFloor" look="outlined" />
      <CommandButton :command="openModel" look="outlined" />
    </div>
  </div>
</template>

<style scoped>
.models {
  width: 240px;
}

.work {
  display: flex;
  min-height: 0;
}

.side {
  flex: none;
  width: clamp(300px, 33%, 440px);
  border-left: 1px solid var(--line);
  background: var(--panel);
}

.findings {
  flex: none;
  max-height: 110px;
  padding: 3px 10px;
  border-top: 1px solid var(--line);
}
</style>
