<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, onMounted, ref, shallowRef } from 'vue';
import { projectCode } from '@main/model/project';
import { fold } from '@main/model/text';
import type { ProjectSummary, ResultOf } from '@main/service/api';
import CommandButton from '../commands/CommandButton.vue';
import { call } from '../host/service';
import { moment, t } from '../preferences/spelling';
import { newProject, openFile, openLegacyFolder, openOfficeCriteria } from '../project/commands';
import { useProject } from '../project/project-store';
import ConfirmDialog from '../ui/ConfirmDialog.vue';
import { openDialog } from '../ui/dialogs';
import FloorThumbnail from './FloorThumbnail.vue';

const store = useProject();
const projects = shallowRef<ProjectSummary[]>();
const examples = shallowRef<ResultOf<'listExamples'>>([]);
const search = ref('');
const nameOf = ({ number, title }: ProjectSummary): string => `${projectCode(number)} ${title}`;
const found = computed(() =>
  projects.value?.filter((project) => fold(nameOf(project)).includes(fold(search.value))),
);

async function refresh(): Promise<void> {
  [projects.value, examples.value] = await Promise.all([call('listProjects', {}), call('listExamples', {})]);
}
onMounted(refresh);

const openExample = async (id: string): Promise<void> => store.open(await call('copyExample', { id }));

function askToDelete(project: ProjectSummary): void {
  openDialog(ConfirmDialog, {
    title: t('Delete the project?', 'Excluir o projeto?'),
    message: t(
      `${nameOf(project)} and its revisions will be deleted for good.`,
      `${nameOf(project)} e suas revisões serão excluídos definitivamente.`,
    ),
    action: t('Delete', 'Excluir'),
    submit: () => call('deleteProject', { number: project.number }).then(refresh),
  });
}
</script>

<template>
  <main class="scroll">
    <div class="page">
      <header>
        <h1>Nervura</h1>
        <p class="faint">
          {{ t('Reinforced-concrete floors to NBR 6118', 'Pavimentos de concreto armado pela NBR 6118') }}
        </p>
      </header>
      <div class="actions row">
        <CommandButton :command="newProject" look="primary" />
        <CommandButton :command="openLegacyFolder" look="outlined" />
        <CommandButton :command="openFile" look="outlined" />
        <span class="grow" />
        <CommandButton :command="openOfficeCriteria" look="plain" />
      </div>
      <p class="hint faint">
        {{
          t(
            'You can also drop a TQS folder or a file on this window.',
            'Você também pode arrastar uma pasta do TQS ou um arquivo para esta janela.',
          )
        }}
      </p>
      <section :aria-label="t('Recent projects', 'Projetos recentes')">
        <div class="heading row">
          <h2 class="caption grow">{{ t('Recent projects', 'Projetos recentes') }}</h2>
          <input
            v-if="projects && projects.length > 6"
            v-model="search"
            type="search"
            :placeholder="t('Search', 'Buscar')"
          />
        </div>
        <ul class="card">
          <li v-for="project in found" :key="project.number" class="row">
            <button class="grow project" @click="store.open(project.number)">
              <span class="code faint">{{ projectCode(project.number) }}</span>
              <b class="grow clip">{{ project.title || t('Untitled', 'Sem título') }}</b>
              <span class="faint">{{ moment(project.updated) }}</span>
            </button>
            <button
              class="faint"
              :aria-label="`${t('Delete', 'Excluir')} ${projectCode(project.number)}`"
              :title="t('Delete', 'Excluir')"
              @click="askToDelete(project)"
            >
              <Trash2 />
            </button>
          </li>
          <li v-if="found?.length === 0" class="none faint">
            {{
              search
                ? t('No project matches.', 'Nenhum projeto encontrado.')
                : t(
                    'Your projects will be listed here. An example is a good place to start.',
                    'Seus projetos aparecerão aqui. Um exemplo é um bom começo.',
                  )
            }}
          </li>
        </ul>
      </section>
      <section :aria-label="t('Examples', 'Exemplos')">
        <div class="heading row">
          <h2 class="caption">{{ t('Examples', 'Exemplos') }}</h2>
        </div>
        <div class="examples">
          <button v-for="{ id, project } in examples" :key="id" class="card example" @click="openExample(id)">
            <FloorThumbnail :floor="project.floors[0]" />
            <b>{{ project.title }}</b>
          </button>
        </div>
      </section>
    </div>
  </main>
</template>

<style scoped>
.page {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: 22px 32px;
  max-width: 1040px;
  margin: auto;
  padding: 44px 32px;
}

.hint {
  margin-top: -12px;
}

header,
.hint,
.actions {
  grid-column: 1 / -1;
}

h1 {
  font-size: 28px;
  letter-spacing: -0.02em;
}

header p {
  font-size: 14px;
}

.actions {
  gap: 10px;
}

.actions button {
  height: 34px;
}

.heading {
  height: 32px;
}

.card {
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
}

ul {
  padding: 4px;
}

.project {
  height: 36px;
  gap: 12px;
}

b {
  font-weight: 600;
}

.code {
  font-variant-numeric: tabular-nums;
}

.none {
  padding: 36px 20px;
  text-align: center;
}

.examples {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}

.example {
  flex-direction: column;
  gap: 10px;
  padding: 14px 12px 10px;
  text-align: center;
  white-space: normal;
}
</style>
