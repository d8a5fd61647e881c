<script setup lang="ts">
import { Plus, Printer, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import { SCALES } from '@main/drawing/sheets/paper';
import { describePlace } from '@main/model/diagnostic';
import type { Point } from '@main/model/geometry/vector';
import { PAPERS, type Paper } from '@main/model/schema/sheet-setup';
import CommandButton from '../commands/CommandButton.vue';
import { setAt } from '../inspector/field';
import { say, t } from '../preferences/spelling';
import { showRevisions } from '../project/commands';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import { editPens, editTitleBlock, exportReport } from './commands';
import { publish } from './publish';
import { useSheetSet } from './sheet-set';
import SheetComposer from './SheetComposer.vue';
import SheetPreview from './SheetPreview.vue';

const store = useProject();
const { set, isBusy, compose } = useSheetSet();
const wanted = ref(0);
const onlyThis = ref(false);
const sheets = computed(() => set.value?.sheets ?? []);
const index = computed(() => Math.min(wanted.value, sheets.value.length - 1));
const sheet = computed(() => sheets.value.at(index.value));
const ownIndex = computed(() => index.value - sheets.value.filter(({ placed }) => !placed).length);
const only = computed(() => (onlyThis.value ? [index.value] : undefined));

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

function addSheet(): void {
  wanted.value = sheets.value.length;
  store.edit(({ sheets: setup }) =>
    setup.composed.push({ title: t('Details', 'Detalhes'), paper: setup.paper ?? 'A1', placements: [] }),
  );
}

const move = (item: number, at: Point): void =>
  store.edit((draft) => setAt(draft.sheets.composed[ownIndex.value], ['placements', item, 'at'], at));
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
      <span>
        <CommandButton
          v-for="command in [editTitleBlock, editPens, showRevisions]"
          :key="command.label.en"
          :command
          look="plain"
        />
        <CommandButton :command="exportReport" look="plain">{{ t('Report', 'Memória') }}</CommandButton>
      </span>
      <span class="grow" />
      <label class="row"
        ><input v-model="onlyThis" type="checkbox" />{{ t('Only this one', 'Só esta') }}</label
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
    <div v-if="set && sheet" class="body">
      <div class="stack">
        <nav class="scroll" :aria-label="t('Sheets', 'Pranchas')">
          <button
            v-for="(each, place) in sheets"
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
        <button class="outlined add" @click="addSheet"><Plus />{{ t('New sheet', 'Nova prancha') }}</button>
      </div>
      <SheetPreview :sheet :class="{ busy: isBusy }" @moved="move" />
      <SheetComposer v-if="sheet.placed" :index="ownIndex" :shown="sheet" :drawings="set.drawings" />
    </div>
    <p v-else-if="isBusy" class="empty">{{ t('Composing the sheets…', 'Montando as pranchas…') }}</p>
    <p v-else class="empty">
      {{ t('The sheets were not composed.', 'As pranchas não foram montadas.') }}
      <button class="outlined" @click="compose">{{ t('Try again', 'Tentar de novo') }}</button>
    </p>
    <p v-for="(problem, line) in set?.diagnostics.slice(0, 3)" :key="line" class="banner">
      <TriangleAlert />{{ describePlace(problem) }}: {{ say(problem.message) }}
    </p>
  </div>
</template>

<style scoped>
.body {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr) auto;
  min-height: 0;
}

.busy {
  opacity: 0.6;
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

.add {
  flex: none;
  align-self: start;
  margin: 2px 12px 10px;
}
</style>
