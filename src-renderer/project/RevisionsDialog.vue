<script setup lang="ts">
import { ref } from 'vue';
import type { Revision } from '@main/service/api';
import { call } from '../host/service';
import { moment, t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
import { useProject } from './project-store';

const store = useProject();
const { number } = store.project;
const nextName = (): string => `R${String(store.revisions.length).padStart(2, '0')}`;
const name = ref(nextName());

async function add(): Promise<false> {
  await store.save();
  store.setRevisions(await call('addRevision', { number, name: name.value }));
  name.value = nextName();
  return false;
}

async function toggle({ id, checked }: Revision): Promise<void> {
  store.setRevisions(await call('markRevision', { number, id, checked: !checked }));
}

async function restore({ id }: Revision): Promise<void> {
  const project = await call('loadRevision', { number, id });
  store.edit((draft) => Object.assign(draft, project));
}
</script>

<template>
  <DialogFrame :title="t('Revisions', 'Revisões')" :width="580" :submit="add">
    <p class="faint">
      {{
        t(
          'A revision is a copy of the project as it is now. Sheets are stamped as a study unless the project equals a revision that you have marked as checked.',
          'Uma revisão é uma cópia do projeto como está agora. As pranchas saem carimbadas como estudo, a menos que o projeto seja igual a uma revisão que você marcou como verificada.',
        )
      }}
    </p>
    <div class="row">
      <input
        v-model="name"
        class="grow"
        required
        maxlength="60"
        :aria-label="t('Name of the revision', 'Nome da revisão')"
      />
      <button type="submit" class="primary">{{ t('Create revision', 'Criar revisão') }}</button>
    </div>
    <table v-if="store.revisions.length > 0" class="data">
      <tbody>
        <tr v-for="revision in store.revisions" :key="revision.id">
          <td>
            <b>{{ revision.name }}</b>
          </td>
          <td class="words faint">{{ moment(revision.created) }}</td>
          <td>
            <label class="row"
              ><input type="checkbox" :checked="revision.checked" @change="toggle(revision)" />{{
                t('Checked', 'Verificada')
              }}</label
            >
          </td>
          <td>
            <span v-if="revision.current" class="passed">{{
              t('Equals the project', 'Igual ao projeto')
            }}</span>
            <button v-else type="button" class="outlined" @click="restore(revision)">
              {{ t('Restore', 'Restaurar') }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </DialogFrame>
</template>
