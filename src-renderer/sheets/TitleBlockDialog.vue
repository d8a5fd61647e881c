<script setup lang="ts">
import { PROJECT_FIELDS } from '../inspector/element-fields';
import FieldGrid from '../inspector/FieldGrid.vue';
import { t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
</script>

<template>
  <DialogFrame :title="t('Title block', 'Carimbo')" :width="520">
    <p class="faint">
      {{
        t(
          'Every sheet and the report carry these.',
          'Estes dados saem em todas as pranchas e na memória de cálculo.',
        )
      }}
    </p>
    <FieldGrid :fields="PROJECT_FIELDS" :targets="[[]]" />
  </DialogFrame>
</template>
