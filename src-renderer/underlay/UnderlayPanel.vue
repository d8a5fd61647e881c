<script setup lang="ts">
import { computed, ref } from 'vue';
import { sizeOf } from '@main/model/geometry/vector';
import type { Underlay } from '@main/model/project';
import { fold, text } from '@main/model/text';
import { formatNumber } from '@main/model/units';
import CommandButton from '../commands/CommandButton.vue';
import { numberField } from '../inspector/field';
import FieldGrid from '../inspector/FieldGrid.vue';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/spelling';
import FoldingSection from '../ui/FoldingSection.vue';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { attachUnderlay, columnsFromUnderlay, detachUnderlay, moveUnderlay, scaleUnderlay } from './commands';
import { changeUnderlay } from './underlay-edits';
import { useUnderlay } from './underlay-store';

const { settings } = defineProps<{ settings: Underlay }>();
const [underlay, workspace, preferences] = [useUnderlay(), useWorkspace(), usePreferences()];
const filter = ref('');

const ANGLE = [numberField('angle', 'angle', text('Angle', 'Ângulo'))];
const units = computed((): [number, string][] => {
  const usual: [number, string][] = [
    [1, t('metres', 'metros')],
    [0.01, t('centimetres', 'centímetros')],
    [0.001, t('millimetres', 'milímetros')],
    [0.0254, t('inches', 'polegadas')],
  ];
  const own = `${formatNumber(settings.unit, 6, preferences.language)} m`;
  return usual.some(([unit]) => unit === settings.unit) ? usual : [...usual, [settings.unit, own]];
});
const size = computed(
  () =>
    underlay.box &&
    sizeOf(underlay.box)
      .map((length) => formatNumber(length, 2, preferences.language))
      .join(' × '),
);
const layers = computed(() =>
  (underlay.file?.layers ?? []).filter(({ name }) => fold(name).includes(fold(filter.value))),
);
const allShown = computed(() => layers.value.every(({ name }) => !settings.hiddenLayers.includes(name)));

function show(names: string[], shown: boolean): void {
  const others = settings.hiddenLayers.filter((name) => !names.includes(name));
  changeUnderlay({ hiddenLayers: shown ? others : [...others, ...names] });
}

function setUnit(unit: number): void {
  changeUnderlay({ unit });
  underlay.framing++;
}
</script>

<template>
  <FoldingSection :title="t('Underlay', 'Arquitetura de fundo')">
    <div class="row commands" @mousedown.prevent>
      <span class="grow clip" :title="settings.name">{{ settings.name }}</span>
      <CommandButton
        v-for="command in [columnsFromUnderlay, moveUnderlay, scaleUnderlay, attachUnderlay, detachUnderlay]"
        :key="command.label.en"
        :command
      />
    </div>
    <p v-if="underlay.file === null" class="warning">
      {{
        t(
          'A project file does not carry its underlay. Choose the drawing again and it returns to its place.',
          'O arquivo de projeto não leva a arquitetura. Escolha o desenho de novo e ele volta ao seu lugar.',
        )
      }}
    </p>
    <template v-else>
      <label class="pair">
        <span>{{ t('Drawn in', 'Desenhada em') }}</span>
        <SelectField
          :value="settings.unit"
          :label="t('Unit of the underlay', 'Unidade da arquitetura')"
          :options="units"
          :commit="setUnit"
        />
      </label>
      <p v-if="size" class="pair">
        <span>{{ t('Measures', 'Mede') }}</span><span>{{ size }} m</span>
      </p>
      <FieldGrid :fields="ANGLE" :targets="[['floors', workspace.floorIndex, 'drafting', 'underlay']]" />
      <div class="row">
        <input
          type="checkbox"
          :aria-label="t('All layers', 'Todos os níveis')"
          :checked="allShown"
          @change="
            show(
              layers.map(({ name }) => name),
              !allShown,
            )
          "
        />
        <input
          v-model="filter"
          class="grow"
          :aria-label="t('Find a layer', 'Procurar nível')"
          :placeholder="t('Find a layer', 'Procurar nível')"
        />
      </div>
      <label v-for="{ name, entities } in layers" :key="name" class="row">
        <input
          type="checkbox"
          :aria-label="name"
          :checked="!settings.hiddenLayers.includes(name)"
          @change="show([name], settings.hiddenLayers.includes(name))"
        />
        <span class="grow clip">{{ name }}</span><span class="faint">{{ entities.length }}</span>
      </label>
    </template>
  </FoldingSection>
</template>

<style scoped>
.commands {
  gap: 0;
}

.pair {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
  align-items: baseline;
  gap: 8px;
}
</style>
