import type { Diagnostic } from '@main/model/diagnostic';
import { isDrawingFile, legacyKindOf } from '@main/model/file-kinds';
import type { PickedFiles } from '../host/pick-files';
import { call } from '../host/service';
import { useProject } from '../project/project-store';
import { openDialog } from '../ui/dialogs';
import ImportDialog from './ImportDialog.vue';

/** The problems of a drawing show with it, for as long as it has them. */
const outlivesReport = ({ code, severity, file = '' }: Diagnostic): boolean =>
  code === 'renumbered' || (severity !== 'info' && !isDrawingFile(file));

async function importNow(files: PickedFiles, wasReported: boolean): Promise<void> {
  const { number, diagnostics } = await call('importProject', { files });
  const notes = wasReported ? diagnostics.filter(outlivesReport) : diagnostics;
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
