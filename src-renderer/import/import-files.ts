import { legacyKindOf } from '@main/model/file-kinds';
import type { PickedFiles } from '../host/pick-files';
import { call } from '../host/service';
import { useProject } from '../project/project-store';
import { openDialog } from '../ui/dialogs';
import ImportDialog from './ImportDialog.vue';

async function importNow(files: PickedFiles, wasReported: boolean): Promise<void> {
  const { number, diagnostics } = await call('importProject', { files });
  const notes = diagnostics.filter(
    ({ severity, code }) => !wasReported || severity !== 'info' || code === 'renumbered',
  );
  await useProject().open(number, notes);
}

/** A project file or one floor opens at once; anything else is reported on first. */
export async function importFiles(files: PickedFiles | undefined): Promise<void> {
  if (!files) return;
  const isLone = files.length === 1 && !files[0].name.includes('/');
  if (isLone && (legacyKindOf(files[0].name) ?? 'ldf') === 'ldf') return importNow(files, false);
  const preview = await call('previewImport', { files });
  openDialog(ImportDialog, { preview, fileCount: files.length, submit: () => importNow(files, true) });
}
