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
          'On a drawing, the wheel zooms and the right or middle button, or Space with the left one, pans. Esc leaves a tool, and Enter repeats the last. Shift or Ctrl adds to the selection.',
          'No desenho, a roda do mouse aproxima e o botão direito ou o do meio, ou Espaço com o esquerdo, desloca. Esc sai da ferramenta, e Enter repete a última. Shift ou Ctrl acrescenta à seleção.',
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
