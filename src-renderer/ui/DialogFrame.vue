<script setup lang="ts">
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { t } from '../preferences/spelling';
import { closeDialog } from './dialogs';

const { width = 440, submit = undefined } = defineProps<{
  title: string;
  width?: number;
  /** The label of the main button. Without it the dialog can only be closed. */
  action?: string;
  /** The dialog stays open if this throws or returns false. */
  submit?: () => unknown;
}>();

async function accept(): Promise<void> {
  if (submit && (await submit()) !== false) closeDialog();
}
</script>

<template>
  <DialogRoot open @update:open="closeDialog">
    <DialogPortal>
      <DialogOverlay class="overlay" />
      <DialogContent
        class="popup dialog"
        :style="{ width: `${width}px` }"
        :aria-describedby="undefined"
        @interact-outside.prevent
      >
        <form @submit.prevent="accept">
          <DialogTitle>{{ title }}</DialogTitle>
          <slot />
          <footer class="row">
            <button type="button" class="outlined" @click="closeDialog">
              {{ action ? t('Cancel', 'Cancelar') : t('Close', 'Fechar') }}
            </button>
            <button v-if="action" type="submit" class="primary">{{ action }}</button>
          </footer>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  z-index: 10;
  inset: 0;
  background: #0b101866;
}

.dialog {
  position: fixed;
  top: 45%;
  left: 50%;
  max-width: 96vw;
  padding: 18px 20px;
  translate: -50% -50%;
}

form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}

h2 {
  font-size: 15px;
}

footer {
  justify-content: end;
  margin-top: 4px;
}
</style>
