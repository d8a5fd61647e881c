<script setup lang="ts">
import { X } from '@lucide/vue';
import { t } from '../preferences/spelling';
import DiagnosticLine from './DiagnosticLine.vue';
import { dismiss, notices } from './notices';
</script>

<template>
  <div class="notices">
    <div v-for="(notice, index) in notices" :key="index" class="popup" role="alert">
      <div class="grow scroll">
        <DiagnosticLine v-for="(diagnostic, line) in notice.slice(0, 50)" :key="line" :diagnostic />
      </div>
      <button :aria-label="t('Dismiss', 'Dispensar')" @click="dismiss(notice)"><X /></button>
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 40;
  bottom: 38px;
  left: 50%;
  display: grid;
  gap: 8px;
  width: min(620px, 90vw);
  translate: -50%;
  pointer-events: auto;
}

.popup {
  display: flex;
  align-items: start;
  padding: 8px 6px 8px 12px;
  border-color: var(--line-strong);
}

.scroll {
  max-height: 160px;
}
</style>
