<script setup lang="ts">
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { fold } from '@main/model/text';
import { say, t } from '../preferences/spelling';
import { closeDialog } from '../ui/dialogs';
import { isEnabled, MENUS, type Command } from './command';
import { COMMANDS } from './registry';

const query = ref('');
const chosen = ref(0);
const list = useTemplateRef<HTMLElement>('list');
const available = COMMANDS.filter(isEnabled);

/** Either language finds a command. Those that start with what was typed come first. */
const found = computed(() => {
  const typed = fold(query.value).trim();
  const starts = ({ label }: Command): number => Number(fold(say(label)).startsWith(typed));
  return available
    .filter(({ label }) => typed.split(/\s+/).every((word) => fold(`${label.pt} ${label.en}`).includes(word)))
    .sort((a, b) => starts(b) - starts(a));
});
watch(found, () => (chosen.value = 0));

function step(by: number): void {
  chosen.value = (chosen.value + by + found.value.length) % (found.value.length || 1);
  list.value?.children[chosen.value]?.scrollIntoView({ block: 'nearest' });
}

function run(command: Command | undefined): unknown {
  if (command) closeDialog();
  return command?.run();
}
</script>

<template>
  <DialogRoot open @update:open="closeDialog">
    <DialogPortal>
      <DialogOverlay class="overlay" />
      <DialogContent class="popup palette" :aria-describedby="undefined" @close-auto-focus.prevent>
        <DialogTitle hidden>{{ t('Find a command', 'Procurar comando') }}</DialogTitle>
        <input
          v-model="query"
          role="combobox"
          aria-expanded="true"
          aria-controls="found-commands"
          :aria-activedescendant="`found-command-${chosen}`"
          :aria-label="t('Find a command', 'Procurar comando')"
          :placeholder="t('Find a command', 'Procurar comando')"
          @keydown.down.prevent="step(1)"
          @keydown.up.prevent="step(-1)"
          @keydown.enter.prevent="run(found[chosen])"
        />
        <ul id="found-commands" ref="list" role="listbox" class="scroll">
          <li
            v-for="(command, index) in found"
            :id="`found-command-${index}`"
            :key="`${command.menu} ${command.label.en}`"
            role="option"
            class="row"
            :aria-selected="index === chosen"
            @pointermove="chosen = index"
            @click="run(command)"
          >
            <span class="icon row faint"><component :is="command.icon" v-if="command.icon" /></span>
            <span class="clip">{{ say(command.label) }}</span>
            <span class="grow faint">{{ say(MENUS[command.menu].title) }}</span>
            <span class="faint">{{ command.shortcut }}</span>
          </li>
        </ul>
        <p v-if="found.length === 0" class="faint">
          {{ t('No command is available by that name.', 'Nenhum comando disponível com esse nome.') }}
        </p>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  z-index: 10;
  inset: 0;
  background: #0b101833;
}

.palette {
  position: fixed;
  top: 70px;
  left: 50%;
  display: grid;
  gap: 6px;
  width: min(540px, 94vw);
  padding: 8px;
  translate: -50%;
}

.palette input[role] {
  height: 32px;
  font-size: 14px;
}

ul {
  max-height: 50vh;
}

li,
p {
  gap: 10px;
  padding: 5px 8px;
  border-radius: var(--radius);
  cursor: default;
}

li[aria-selected='true'] {
  background: var(--accent-soft);
}

.icon {
  width: 15px;
}
</style>
