<script setup lang="ts">
import { Printer, TriangleAlert } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { SCALES } from '@main/drawing/sheets/paper';
import { PAPERS, type Paper } from '@main/model/schema/sheet-setup';
import type { ResultOf } from '@main/service/api';
import CommandButton from '../commands/CommandButton.vue';
import { call } from '../host/service';
import { setAt } from '../inspector/field';
import { usePreferences } from '../preferences/preferences-store';
import { say, t } from '../preferences/spelling';
import { showRevisions } from '../project/commands';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import { exportReport } from './commands';
import { publish } from './publish';
import SheetPreview from './SheetPreview.vue';

const [store, preferences] = [useProject(), usePreferences()];
const set = shallowRef<ResultOf<'sheets'>>();
const wanted = ref(0);
const onlyThis = ref(false);
const isBusy = ref(false);
const index = computed(() => Math.min(wanted.value, (set.value?.sheets.length ?? 1) - 1));
const sheet = computed(() => set.value?.sheets[index.value]);
const only = computed(() => (onlyThis.value ? [index.value] : undefined));

let requests = 0;
async function compose(): Promise<void> {
  const request = ++requests;
  isBusy.value = true;
  let composed: ResultOf<'sheets'> | undefined;
  try {
    await store.save();
    if (!store.design || store.isStale) await store.process();
    composed = await call('sheets', { number: store.project.number, notation: preferences.notation });
  } finally {
    if (request === requests) [set.value, isBusy.value] = [composed, false];
  }
}
watch([() => store.project, () => preferences.notation, () => JSON.stringify(store.revisions)], compose, {
  immediate: true,
});

const choose = (key: 'paper' | 'scale') => (value: unknown) =>
  store.edit((draft) => setAt(draft, ['sheets', key], value));
const papers = computed((): [Paper | undefined, string][] => [
  [undefined, t('automatic', 'automático')],
  ...PAPERS.map((paper): [Paper, string] => [paper, paper]),
]);
const scales = computed((): [number | undefined, string][] => [
  [undefined, t('automatic', 'automática')],
  ...SCALES.map((scale): [number, string] => [scale, `1:${scale}`]),
]);
</script>

<template>
  <div class="stack" :aria-busy="isBusy">
    <div class="options">
      <label class="row"
        >{{ t('Paper', 'Papel')
        }}<SelectField
          :value="store.project.sheets.paper"
          :label="t('Paper', 'Papel')"
          :options="papers"
          :commit="choose('paper')"
      /></label>
      <label class="row"
        >{{ t('Scale', 'Escala')
        }}<SelectField
          :value="store.project.sheets.scale"
          :label="t('Scale', 'Escala')"
          :options="scales"
          :commit="choose('scale')"
      /></label>
      <CommandButton :command="showRevisions" look="plain" />
      <CommandButton :command="exportReport" look="plain">{{
        t('Calculation report', 'Memória de cálculo')
      }}</CommandButton>
      <span class="grow" />
      <label class="row"
        ><input v-model="onlyThis" type="checkbox" />{{ t('Only this sheet', 'Só esta prancha') }}</label
      >
      <button class="outlined" :disabled="!sheet" @click="publish('saveFile', ['dxf'], only)">
        {{ t('Save DXF', 'Salvar DXF') }}
      </button>
      <button class="outlined" :disabled="!sheet" @click="publish('saveFile', ['pdf'], only)">
        {{ t('Save PDF', 'Salvar PDF') }}
      </button>
      <button class="primary" :disabled="!sheet" @click="publish('printFile', ['pdf'], only)">
        <Printer />{{ t('Print', 'Imprimir') }}
      </button>
    </div>
    <p v-for="({ floor, message }, line) in set?.diagnostics" :key="line" class="banner">
      <TriangleAlert />{{ floor }}: {{ say(message) }}
    </p>
    <div v-if="set && sheet" class="body" :class="{ busy: isBusy }">
      <nav class="scroll" :aria-label="t('Sheets', 'Pranchas')">
        <button
          v-for="(each, place) in set.sheets"
          :key="place"
          :aria-current="place === index"
          @click="wanted = place"
        >
          <b>{{ each.number.split('/')[0] }} {{ each.title }}</b>
          <span class="faint">{{
            [each.floor, each.paper, each.scale && `1:${each.scale}`].filter(Boolean).join(' · ')
          }}</span>
        </button>
      </nav>
      <SheetPreview :sheet />
    </div>
    <p v-else-if="isBusy" class="empty">{{ t('Composing the sheets…', 'Montando as pranchas…') }}</p>
    <p v-else class="empty">
      {{ t('The sheets were not composed.', 'As pranchas não foram montadas.') }}
      <button class="outlined" @click="compose">{{ t('Try again', 'Tentar de novo') }}</button>
    </p>
  </div>
</template>

<style scoped>
.body {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
  min-height: 0;
}

.busy {
  opacity: 0.5;
}

nav {
  padding: 6px;
}

nav button {
  display: grid;
  width: 100%;
  gap: 0;
  padding-block: 5px;
  white-space: normal;
}

b {
  font-weight: 500;
}
</style>
