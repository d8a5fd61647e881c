<script setup lang="ts">
import { computed, ref } from 'vue';
import { ALL_CRITERIA, GROUP_TITLES, readCriterion, type CriterionEntry } from '@main/model/criteria';
import { appliesAt } from '@main/model/criteria/schema';
import { OFFICE_PROJECT } from '@main/model/project';
import { fold } from '@main/model/text';
import { leastConcreteClass, standardCovers } from '@main/nbr6118/durability';
import { say, t } from '../preferences/spelling';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import { useWorkspace } from '../workspace/workspace-store';
import { useCriteriaLayers, wantedScope, type CriteriaLayer } from './criteria-scope';
import CriterionRow from './CriterionRow.vue';

const [store, workspace, layers] = [useProject(), useWorkspace(), useCriteriaLayers()];
const layer = computed(
  () => layers.value.find(({ scope }) => scope === wantedScope.value) ?? layers.value[0],
);
const search = ref('');
const onlyChanged = ref(false);

function differs(entry: CriterionEntry): boolean {
  const [own, inherited] = [layer.value.own, layer.value.inherited].map((criteria) =>
    readCriterion(criteria, entry),
  );
  return own !== undefined && JSON.stringify(own) !== JSON.stringify(inherited);
}

function matches({ group, key, criterion }: CriterionEntry): boolean {
  const words = fold(
    [
      say(GROUP_TITLES[group]),
      say(criterion.label),
      say(criterion.help),
      key,
      criterion.clause,
      criterion.legacyKey,
    ].join(' '),
  );
  return fold(search.value)
    .split(/\s+/)
    .every((word) => words.includes(word));
}

function statedBelow(entry: CriterionEntry): string[] {
  const { scope } = layer.value;
  const floors = {
    project: store.project.floors,
    floor: workspace.floor ? [workspace.floor] : [],
    element: [],
  }[scope];
  return floors.flatMap((floor) =>
    [
      ...(scope === 'project' ? [{ ...floor, id: floor.name }] : []),
      ...floor.slabs,
      ...floor.beams,
      ...floor.columns,
    ]
      .filter(({ criteria }) => readCriterion(criteria, entry) !== undefined)
      .map(({ id }) => id),
  );
}

const applicable = computed(() =>
  ALL_CRITERIA.filter(({ criterion }) => appliesAt(criterion, layer.value.scope)),
);
const groups = computed(() =>
  Map.groupBy(
    applicable.value.filter((entry) => matches(entry) && (!onlyChanged.value || differs(entry))),
    ({ group }) => group,
  ),
);

/** Empty covers follow table 7.2, also when the exposure class changes later. */
function takeStandardValues(): void {
  const { resolved, inherited, set } = layer.value;
  const covers = applicable.value.filter(
    ({ group, key }) => group === 'durability' && key in standardCovers(resolved.durability),
  );
  const changes: Parameters<CriteriaLayer['set']>[0] = covers.map((entry) => [
    entry,
    readCriterion(inherited, entry) === null ? undefined : null,
  ]);
  const fck = leastConcreteClass(resolved.durability);
  set(resolved.concrete.fck < fck ? [...changes, [{ group: 'concrete', key: 'fck' }, fck]] : changes);
}

const scrollTo = (group: string): void => document.getElementById(`criteria-${group}`)?.scrollIntoView();
</script>

<template>
  <div class="stack">
    <div class="options">
      <input
        v-model="search"
        type="search"
        class="search"
        :aria-label="t('Search criteria', 'Buscar critérios')"
        :placeholder="t('Search by name, clause or TQS key', 'Buscar por nome, item da norma ou chave TQS')"
      />
      <label class="row"
        ><input v-model="onlyChanged" type="checkbox" />{{ t('Only changed', 'Só os alterados') }} ({{
          applicable.filter(differs).length
        }})</label
      >
      <span class="grow" />
      <label class="row">
        {{ t('Applies to', 'Valem para') }}
        <SelectField
          :value="layer.scope"
          :label="t('Applies to', 'Valem para')"
          :options="layers.map(({ scope, name }) => [scope, name])"
          :commit="(scope) => (wantedScope = scope)"
        />
      </label>
    </div>
    <div class="body">
      <nav>
        <button v-for="[group] in groups" :key="group" @click="scrollTo(group)">
          {{ say(GROUP_TITLES[group]) }}
        </button>
      </nav>
      <div class="scroll">
        <p v-if="store.project.number === OFFICE_PROJECT" class="office faint">
          {{
            t(
              'Each new or imported project starts with a copy of these criteria. Existing projects do not change.',
              'Cada projeto novo ou importado começa com uma cópia destes critérios. Os projetos existentes não mudam.',
            )
          }}
        </p>
        <section v-for="[group, entries] in groups" :id="`criteria-${group}`" :key="group">
          <header class="row">
            <h2 class="grow">{{ say(GROUP_TITLES[group]) }}</h2>
            <button
              v-if="group === 'durability'"
              class="outlined"
              :title="
                t(
                  'Covers of table 7.2, and at least the concrete class of table 7.1',
                  'Cobrimentos da tabela 7.2 e, no mínimo, a classe de concreto da tabela 7.1',
                )
              "
              @click="takeStandardValues"
            >
              {{ t('Values of the standard', 'Valores da norma') }}
            </button>
          </header>
          <CriterionRow
            v-for="entry in entries"
            :key="`${layer.name} ${entry.key}`"
            :entry
            :layer
            :differs="differs(entry)"
            :below="statedBelow(entry)"
          />
        </section>
        <p v-if="groups.size === 0" class="empty">
          {{ t('No criterion matches.', 'Nenhum critério encontrado.') }}
        </p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.search {
  width: 310px;
}

.body {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 200px minmax(0, 1fr);
  min-height: 0;
}

nav {
  display: grid;
  align-content: start;
  padding: 10px 6px;
}

section,
.office {
  max-width: 960px;
  margin-right: 16px;
}

header,
.office {
  padding: 14px 12px 6px;
}

h2 {
  font-size: 14px;
  font-weight: 600;
}
</style>
