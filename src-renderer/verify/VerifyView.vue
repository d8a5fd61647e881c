<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { onUnmounted, watchEffect } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { t } from '../preferences/spelling';
import { useWorkspace } from '../workspace/workspace-store';
import { verifyProject } from './commands';
import DeflectionTable from './DeflectionTable.vue';
import { shown } from './verify-maps';
import { useVerify } from './verify-store';
import VerifyMaps from './VerifyMaps.vue';
import VerifyPanel from './VerifyPanel.vue';

const [verify, workspace] = [useVerify(), useWorkspace()];

watchEffect(() => (workspace.inspector = verify.floor && VerifyPanel), { flush: 'post' });
onUnmounted(() => {
  if (workspace.inspector === VerifyPanel) workspace.inspector = undefined;
});
</script>

<template>
  <div class="stack">
    <div class="options">
      <CommandButton :command="verifyProject" look="outlined" />
      <label class="row"
        ><input v-model="verify.options.collapse" type="checkbox" />{{
          t('To collapse', 'Até a ruína')
        }}</label
      >
      <label
        class="row"
        :title="
          t(
            'For each slab that fails, the least extra thickness that passes',
            'Para cada laje que não atende, o menor acréscimo de espessura que atende',
          )
        "
      >
        <input v-model="verify.options.thicken" type="checkbox" />{{
          t('Find the thickness', 'Buscar espessura')
        }}
      </label>
      <span class="grow" />
      <span v-if="verify.floor" class="row subjects">
        <button :aria-pressed="shown.subject === 'maps'" @click="shown.subject = 'maps'">
          {{ t('Maps', 'Mapas') }}
        </button>
        <button :aria-pressed="shown.subject === 'table'" @click="shown.subject = 'table'">
          {{ t('Deflections', 'Flechas') }}
        </button>
      </span>
    </div>
    <div v-if="verify.floor && verify.isStale" class="banner" role="status">
      <TriangleAlert />
      {{
        t(
          'This check is older than the model or its bars.',
          'Esta verificação é anterior ao modelo ou às suas barras.',
        )
      }}
    </div>
    <p v-if="!verify.floor || !workspace.plan" class="empty">
      <b>{{ t('This floor has not been checked yet.', 'Este pavimento ainda não foi verificado.') }}</b>
      {{
        t(
          'The check runs the bars of the sheets, edits included: where the floor cracks, how far it sags over the years and how much load it carries.',
          'A verificação usa as barras das pranchas, com as edições: onde o pavimento fissura, quanto se deforma com os anos e quanta carga suporta.',
        )
      }}
    </p>
    <DeflectionTable v-else-if="shown.subject === 'table'" :floor="verify.floor" />
    <VerifyMaps v-else :plan="workspace.plan" :floor="verify.floor" />
  </div>
</template>

<style scoped>
.subjects {
  gap: 0;
}
</style>
