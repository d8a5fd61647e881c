<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { isEnabled } from '../commands/command';
import CommandButton from '../commands/CommandButton.vue';
import FieldControl from '../inspector/FieldControl.vue';
import { say, t } from '../preferences/spelling';
import { cycleAnchor, quarterTurn } from './commands';
import { activeSession } from './session';
import type { ToolOption } from './tool';

const tool = computed(() => activeSession.value?.tool.value);
const options = computed(() => tool.value?.options?.fields.filter(({ when }) => when?.() ?? true) ?? []);
const actions = computed(() => [
  ...(tool.value?.actions ?? []),
  ...[cycleAnchor, quarterTurn].filter(isEnabled),
]);

function commit({ field, changed, restarts }: ToolOption, value: unknown): void {
  if (!tool.value?.options) return;
  tool.value.options.values[field.path[0]] = value;
  changed?.();
  if (restarts) activeSession.value?.use(tool.value);
}

/** The keys go back to the drawing once a value is taken. */
function release({ target }: Event): void {
  setTimeout(() => target instanceof HTMLElement && target.ariaInvalid !== 'true' && target.blur());
}
</script>

<template>
  <aside v-if="tool" class="stack" :aria-label="t('Tool options', 'Opções da ferramenta')">
    <header class="row">
      <component :is="tool.icon" />
      <h2 class="grow clip">{{ say(tool.label) }}</h2>
      <button
        class="faint"
        :title="t('Leave the tool', 'Sair da ferramenta')"
        @click="activeSession?.escape()"
      >
        Esc<X />
      </button>
    </header>
    <div class="scroll body">
      <p v-if="tool.help" class="faint">{{ say(tool.help) }}</p>
      <label
        v-for="option in options"
        :key="`${tool.label.en} ${option.field.path[0]}`"
        @keydown.enter="release"
        @input="option.field.kind === 'choice' && release($event)"
      >
        <span>{{ say(option.field.label) }}</span>
        <FieldControl
          :field="option.field"
          :value="tool.options?.values[option.field.path[0]]"
          :limits="option.limits"
          :commit="(value) => commit(option, value)"
        />
      </label>
      <div class="actions" @mousedown.prevent>
        <CommandButton v-for="command in actions" :key="command.label.en" :command look="outlined">
          <span class="grow">{{ say(command.label) }}</span><span class="faint">{{ command.shortcut }}</span>
        </CommandButton>
      </div>
    </div>
  </aside>
</template>

<style scoped>
header {
  flex: none;
  height: 38px;
  gap: 8px;
  padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--line);
  color: var(--accent);
}

h2 {
  font-size: 14px;
  font-weight: 600;
}

.body,
.actions {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}

.body {
  padding: 10px 12px;
}

p {
  margin-bottom: 6px;
}

.actions {
  margin-top: 8px;
}

label {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 5fr);
  align-items: baseline;
  gap: 8px;
}

label > :deep(input[type='checkbox']) {
  place-self: center start;
}
</style>
