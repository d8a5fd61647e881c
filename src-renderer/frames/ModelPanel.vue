<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { computed } from 'vue';
import { analysisSchema } from '@main/model/frames/analyses';
import type { FrameModel } from '@main/model/frames/frame-model';
import { t } from '../preferences/spelling';
import { openDialog } from '../ui/dialogs';
import FoldingSection from '../ui/FoldingSection.vue';
import TextField from '../ui/TextField.vue';
import SchemaForm from './form/SchemaForm.vue';
import { useFrames } from './frames-store';
import MaterialBench from './MaterialBench.vue';
import NamedList from './NamedList.vue';
import SectionSketch from './SectionSketch.vue';
import SelectionPanel from './SelectionPanel.vue';

const { model } = defineProps<{ model: FrameModel }>();
const frames = useFrames();

const UNUSED = { load: ['node', 'dof', 'arc'], displacement: ['arc'], 'arc-length': ['node', 'dof', 'path'] };
const hidden = computed(() => [
  ...(model.analysis.type === 'static' ? UNUSED[model.analysis.control] : []),
  ...(model.kind === 'grillage' && model.analysis.geometry === 'linear' ? ['geometry'] : []),
]);
</script>

<template>
  <aside class="stack scroll" :aria-label="t('Data of the model', 'Dados do modelo')">
    <SelectionPanel v-if="frames.nodes.length + frames.members.length > 0" :model />
    <template v-else>
      <TextField
        class="title"
        :label="t('Title', 'Título')"
        :value="model.title"
        :commit="(title) => frames.annotate({ title })"
      />
      <FoldingSection :title="t('Analysis of the model', 'Análise do modelo')">
        <label class="row">
          <input
            type="checkbox"
            :checked="model.selfWeight"
            @change="frames.set({ ...model, selfWeight: !model.selfWeight })"
          />
          {{ t('Add the own weight', 'Somar o peso próprio') }}
        </label>
        <SchemaForm
          :schema="analysisSchema"
          :values="model.analysis"
          name="analysis"
          :hidden
          :commit="(analysis) => frames.set({ ...model, analysis })"
        />
      </FoldingSection>
      <FoldingSection :title="t('Sections', 'Seções')">
        <NamedList v-slot="{ chosen }" :model kind="sections"
          ><SectionSketch :section="model.sections[chosen]"
        /></NamedList>
      </FoldingSection>
      <FoldingSection :title="t('Materials', 'Materiais')">
        <NamedList v-slot="{ chosen }" :model kind="materials">
          <button class="outlined" @click="openDialog(MaterialBench, { name: chosen })">
            <FlaskConical />{{ t('Material bench', 'Bancada de materiais') }}
          </button>
        </NamedList>
      </FoldingSection>
    </template>
  </aside>
</template>

<style scoped>
.title {
  margin: 8px 12px;
  font-weight: 600;
}
</style>
