<script setup lang="ts">
import { COMMANDS } from '../commands/registry';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';

const preferences = usePreferences();
</script>

<template>
  <DialogFrame :title="`Nervura ${preferences.version}`" :width="820">
    <p class="faint">
      {{
        t(
          'On a drawing, the wheel zooms and the middle button pans. Shift or Ctrl adds to the selection.',
          'No desenho, a roda do mouse aproxima e o botão do meio desloca. Shift ou Ctrl acrescenta à seleção.',
        )
      }}
    </p>
    <ul>
      <li
        v-for="{ label, shortcut } in COMMANDS.filter((command) => command.shortcut)"
        :key="label.en"
        class="row"
      >
        <span class="grow clip">{{ say(label).replace('…', '') }}</span><b>{{ shortcut }}</b>
      </li>
    </ul>
  </DialogFrame>
</template>

<style scoped>
ul {
  columns: 3;
  column-gap: 26px;
}

li {
  padding: 2px 0;
  border-bottom: 1px solid var(--line);
}

b {
  font-weight: 500;
}
</style>
