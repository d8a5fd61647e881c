<script setup lang="ts">
import { ChevronUp } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import CommandButton from '../commands/CommandButton.vue';
import { say, t } from '../preferences/spelling';
import NumberField from '../ui/NumberField.vue';
import { aids, SNAP_NAMES } from './aids';
import { toggleOrtho, toggleSnaps } from './commands';
</script>

<template>
  <span class="row toggles" @mousedown.prevent>
    <CommandButton :command="toggleOrtho" look="plain" />
    <CommandButton :command="toggleSnaps" look="plain" />
    <PopoverRoot>
      <PopoverTrigger
        :aria-label="t('Kinds of snap', 'Tipos de captura')"
        :title="t('Kinds of snap', 'Tipos de captura')"
        ><ChevronUp
      /></PopoverTrigger>
      <PopoverPortal>
        <PopoverContent class="popup" side="top" :side-offset="6" @close-auto-focus.prevent>
          <label v-for="(name, kind) in SNAP_NAMES" :key="kind" class="row">
            <input
              type="checkbox"
              :checked="!aids.without.has(kind)"
              @change="aids.without.delete(kind) || aids.without.add(kind)"
            />
            {{ say(name) }}
          </label>
          <label class="row">
            {{ t('Step', 'Passo') }}
            <NumberField
              :value="aids.gridStep"
              quantity="length"
              :label="t('Step of the grid', 'Passo da grade')"
              :min="0.001"
              :max="10"
              :commit="(step) => (aids.gridStep = step ?? aids.gridStep)"
            />
          </label>
        </PopoverContent>
      </PopoverPortal>
    </PopoverRoot>
  </span>
</template>

<style scoped>
.toggles {
  gap: 2px;
}

label {
  width: 150px;
  min-height: 24px;
  gap: 8px;
  padding: 0 6px;
}
</style>
