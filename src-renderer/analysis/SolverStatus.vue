<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../preferences/spelling';
import { useWorkspace } from '../workspace/workspace-store';

const workspace = useWorkspace();
const analysis = computed(() => workspace.result?.analysis);
</script>

<template>
  <span
    v-if="analysis"
    :title="
      analysis.solver === 'native'
        ? undefined
        : t(
            'The same results, more slowly. With Rust installed, the next start builds the native solver.',
            'Os mesmos resultados, mais devagar. Com o Rust instalado, a próxima inicialização compila o solver nativo.',
          )
    "
  >
    {{ analysis.equations.toLocaleString(t('en-GB', 'pt-BR')) }} {{ t('equations', 'equações') }} ·
    {{
      analysis.solver === 'native'
        ? t('native solver', 'solver nativo')
        : t('portable solver', 'solver portátil')
    }}
  </span>
</template>
