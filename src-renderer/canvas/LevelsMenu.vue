<script setup lang="ts">
import { Layers2 } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { LEVELS, type LevelName } from '@main/drawing/levels';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import { hiddenLevels, toggleLevel } from './hidden-levels';

defineProps<{ levels: LevelName[] }>();
const preferences = usePreferences();
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger :aria-label="t('Levels', 'Níveis')" :title="t('Levels', 'Níveis')"
      ><Layers2
    /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="popup" side="left" align="start" :side-offset="8">
        <label v-for="name in levels" :key="name" class="row">
          <input type="checkbox" :checked="!hiddenLevels.has(name)" @change="toggleLevel(name)" />
          <i :style="{ background: LEVELS[name].screen[Number(preferences.isDark)] }" />
          {{ say(LEVELS[name].title) }}
        </label>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
label {
  height: 24px;
  gap: 8px;
  padding: 0 10px 0 6px;
}

i {
  width: 14px;
  height: 2px;
}
</style>
