import { updated } from '@main/model/editing/items';
import { info } from '@main/model/diagnostic';
import type { Underlay } from '@main/model/project';
import { text } from '@main/model/text';
import { currentFloor, setFloor } from '../formwork/floor-edits';
import type { PickedFiles } from '../host/pick-files';
import { call } from '../host/service';
import { useProject } from '../project/project-store';
import { notify } from '../ui/notices';
import { useWorkspace } from '../workspace/workspace-store';
import { useUnderlay } from './underlay-store';

export function changeUnderlay(changes: Partial<Underlay>): void {
  setFloor(
    updated(currentFloor(), ['drafting', 'underlay'], (underlay: Underlay) => ({ ...underlay, ...changes })),
  );
}

export function removeUnderlay(): void {
  useProject().edit(({ floors }) => delete floors[useWorkspace().floorIndex].drafting.underlay);
}

const UNIT_GUESSED = info(
  'unit-guessed',
  text('The unit was taken from the size of the drawing.', 'A unidade foi deduzida do tamanho do desenho.'),
  { remedy: text('Check it with Measure (X).', 'Confira-a com Medir (X).') },
);

/** A new issue of the same file keeps the place, the unit and the layers of the old one. */
export async function attach(file: PickedFiles[number]): Promise<void> {
  const [store, workspace, underlay] = [useProject(), useWorkspace(), useUnderlay()];
  const { number } = store.project;
  const { digest, json, unit, diagnostics } = await call('addUnderlay', { number, file });
  if (!store.isOpen || store.project.number !== number) return;
  const read = underlay.keep(digest, json);
  const isNewIssue = underlay.settings?.name === file.name || underlay.settings?.digest === digest;
  const hiddenLayers = read?.layers.filter(({ off }) => off).map(({ name }) => name);
  changeUnderlay({
    name: file.name,
    digest,
    ...(!isNewIssue && { unit, origin: [0, 0], angle: 0, hiddenLayers }),
  });
  workspace.view = 'formwork';
  workspace.select([]);
  underlay.framing++;
  const notes = [...diagnostics, ...(isNewIssue || unit === read?.unit ? [] : [UNIT_GUESSED])];
  if (notes.length > 0) notify(...notes);
}
