<script setup lang="ts">
import { computed, onUnmounted, useTemplateRef, watch } from 'vue';
import { isTyping } from '../commands/shortcuts';
import { say, t } from '../preferences/spelling';
import { dialog } from '../ui/dialogs';
import type { Session } from './session';
import { TYPING_HINT } from './typed-input';

const { session } = defineProps<{ session: Session }>();
const emit = defineEmits<{ escape: [] }>();
const { tool, step, typed, problem } = session;
const input = useTemplateRef<HTMLInputElement>('input');
const takesEntry = computed(() => !step.value.picks);
const hint = computed(() => {
  if (step.value.words || !takesEntry.value) return '';
  return step.value.number
    ? t('A number may have a decimal comma or point.', 'O número aceita vírgula ou ponto decimal.')
    : say(TYPING_HINT);
});

// The field has the focus only while it is in use, so that letters stay shortcuts and Ctrl+Z undoes.
watch(step, ({ words }) => (words ? input.value?.focus() : input.value?.blur()), { flush: 'post' });

function onKey(event: KeyboardEvent): void {
  const { key, target } = event;
  const isOwn = target === input.value;
  const inPopup = target instanceof Element && target.closest('[role=menu], [role=dialog]');
  if (
    dialog.value ||
    inPopup ||
    event.defaultPrevented ||
    (isTyping(event) && !isOwn && !(key === 'Escape' && !session.isIdle))
  )
    return;
  if ((event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph')) return;
  if (key === 'Escape') {
    if (!session.escape()) emit('escape');
  } else if (key === 'Enter' && (isOwn || target === document.body)) session.enter();
  else if (key === 'Backspace' && typed.value === '') session.back();
  else if (takesEntry.value && /^[\d@.,-]$/.test(key)) input.value?.focus();
}
window.addEventListener('keydown', onKey);
onUnmounted(() => window.removeEventListener('keydown', onKey));
</script>

<template>
  <div class="prompt">
    <div class="row">
      <b v-if="!session.isIdle">{{ say(tool.label) }}</b>
      <span class="grow clip" :class="{ faint: session.isIdle }" aria-live="polite" data-prompt>{{
        say(step.prompt)
      }}</span>
      <input
        v-show="takesEntry"
        ref="input"
        v-model="typed"
        :class="{ wide: step.words }"
        :aria-label="t('Typed entry', 'Entrada digitada')"
        :aria-invalid="problem !== undefined"
        :placeholder="t('or type here', 'ou digite aqui')"
        spellcheck="false"
        @input="problem = undefined"
      />
    </div>
    <p v-if="problem" class="error clip" role="alert" :title="say(problem)">{{ say(problem) }}</p>
    <p v-else class="faint clip" :title="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.prompt {
  flex: none;
  padding: 2px 6px 2px 10px;
  border-top: 1px solid var(--line);
  background: var(--surface);
}

.row {
  height: 25px;
  gap: 8px;
}

b {
  color: var(--accent);
  font-weight: 600;
  white-space: nowrap;
}

.row input {
  width: 150px;
  height: 23px;
}

.row .wide {
  width: 340px;
}

p {
  height: 16px;
  font-size: 11.5px;
}
</style>
