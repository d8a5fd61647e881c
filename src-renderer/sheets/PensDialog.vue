<script setup lang="ts">
import { LEVEL_NAMES, LEVELS, SCREEN_ONLY, type LevelName } from '@main/drawing/levels';
import { PEN_LIMITS } from '@main/model/schema/sheet-setup';
import { setAt } from '../inspector/field';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import DialogFrame from '../ui/DialogFrame.vue';
import NumberField from '../ui/NumberField.vue';

const store = useProject();
const printed = LEVEL_NAMES.filter((name) => !SCREEN_ONLY.includes(name));
const penOf = (name: LevelName): number => store.project.sheets.pens[name] ?? LEVELS[name].pen;
const set = (name: LevelName, pen: number | undefined): void =>
  store.edit(({ sheets }) => setAt(sheets.pens, [name], pen === LEVELS[name].pen ? undefined : pen));
</script>

<template>
  <DialogFrame :title="t('Pens by level', 'Penas por nível')" :width="700">
    <p class="faint">
      {{
        t(
          'Line weights on paper. An emptied field goes back to the default.',
          'Espessuras de traço no papel. Um campo apagado volta ao padrão.',
        )
      }}
    </p>
    <div class="pens">
      <label v-for="name in printed" :key="name">
        <span>{{ say(LEVELS[name].title) }}</span>
        <i :style="{ height: `${Math.max(1, 4 * penOf(name))}px` }" />
        <NumberField
          :value="penOf(name)"
          quantity="pen"
          :label="say(LEVELS[name].title)"
          v-bind="PEN_LIMITS"
          optional
          :commit="(pen) => set(name, pen)"
        />
      </label>
    </div>
  </DialogFrame>
</template>

<style scoped>
.pens {
  columns: 2;
  column-gap: 36px;
}

label {
  display: grid;
  grid-template-columns: 1fr 46px 90px;
  align-items: center;
  gap: 10px;
  padding: 2px 0;
  break-inside: avoid;
}

i {
  background: var(--ink);
}
</style>
