import { FileCode, ScrollText } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { info } from '@main/model/diagnostic';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { call } from '../host/service';
import { hasFloors, useProject } from '../project/project-store';
import { openDialog } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { useWorkspace } from '../workspace/workspace-store';

// They bring the code editor with them, which is seldom needed.
const LegacyTextDialog = defineAsyncComponent(() => import('./LegacyTextDialog.vue'));
const ListingDialog = defineAsyncComponent(() => import('./ListingDialog.vue'));

async function editText(floor?: string): Promise<void> {
  const store = useProject();
  await store.save();
  const subject = { number: store.project.number, floor };
  openDialog(LegacyTextDialog, { subject, file: await call('legacyText', subject) });
}

async function showListing(): Promise<void> {
  const store = useProject();
  await store.save();
  if (!store.design || store.isStale) await store.process();
  const file = await call('slabListing', { number: store.project.number });
  const none = text(
    'Only the simplified methods have a listing. Choose one in the criteria, under Analysis.',
    'Só os processos simplificados têm listagem. Escolha um deles nos critérios, em Análise.',
  );
  if (file.content) openDialog(ListingDialog, { file });
  else notify(info('no-listing', none));
}

const place = { menu: 'project', group: 'texts' } as const;

export default [
  {
    ...place,
    label: text('Slabs as text (.LAJ)…', 'Lajes em texto (.LAJ)…'),
    icon: FileCode,
    enabled: hasFloors,
    run: () => editText(useWorkspace().floor?.name),
  },
  {
    ...place,
    label: text('Criteria as text (.INL)…', 'Critérios em texto (.INL)…'),
    enabled: () => useProject().isOpen,
    run: () => editText(),
  },
  {
    ...place,
    label: text('Listing of the slabs…', 'Listagem das lajes…'),
    icon: ScrollText,
    enabled: hasFloors,
    run: showListing,
  },
] satisfies Command[];
