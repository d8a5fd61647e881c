<script setup lang="ts">
import { t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import type { ElementRef } from '../workspace/workspace-store';
import { sendBeams } from './commands';

defineProps<{ element: ElementRef }>();
</script>

<template>
  <FoldingSection :title="t('Damage analysis', 'Análise com dano')">
    <p class="faint">
      {{
        t(
          'Sends to the Frames tab, with the drawn bars, under g + q.',
          'Envia à aba Pórticos, com as barras desenhadas, sob g + q.',
        )
      }}
    </p>
    <div class="row">
      <button class="outlined" @click="sendBeams(element.id)">{{ t('This beam', 'Esta viga') }}</button>
      <button class="outlined" @click="sendBeams()">{{ t('All the beams', 'Todas as vigas') }}</button>
    </div>
  </FoldingSection>
</template>
