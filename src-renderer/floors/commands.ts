import { ArrowDown, ArrowUp, CopyPlus, Plus, Trash2 } from '@lucide/vue';
import { castDraft } from 'immer';
import { floorAbove, freeFloorName } from '@main/model/editing/floors';
import { OFFICE_PROJECT, type Floor } from '@main/model/project';
import { text, type Text } from '@main/model/text';
import type { Command } from '../commands/command';
import { currentFloor } from '../formwork/floor-edits';
import { t } from '../preferences/spelling';
import { hasFloors, useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

const floors = (): Floor[] => useProject().project.floors;
const common = { menu: 'project', group: 'floors', enabled: hasFloors } as const;

function setFloors(next: Floor[], shown: number): void {
  useProject().edit((draft) => (draft.floors = castDraft(next)));
  useWorkspace().showFloor(shown);
}

function insertAbove(floor: Floor): void {
  const index = Math.min(useWorkspace().floorIndex + 1, floors().length);
  setFloors(floors().toSpliced(index, 0, { ...floor, name: freeFloorName(floors(), floor.name) }), index);
  useWorkspace().view = 'formwork';
}

function reorder(step: number, label: Text, icon: Command['icon']): Command {
  return {
    ...common,
    label,
    icon,
    enabled: () => hasFloors() && floors()[useWorkspace().floorIndex + step] !== undefined,
    run() {
      const index = useWorkspace().floorIndex;
      setFloors(
        floors()
          .toSpliced(index, 1)
          .toSpliced(index + step, 0, currentFloor()),
        index + step,
      );
    },
  };
}

const commands: Command[] = [
  {
    ...common,
    label: text('New floor above', 'Novo pavimento acima'),
    icon: Plus,
    enabled: () => useProject().isOpen && useProject().project.number !== OFFICE_PROJECT,
    run: () =>
      insertAbove(floorAbove(useWorkspace().floor, `${t('Floor', 'Pavimento')} ${floors().length + 1}`)),
  },
  {
    ...common,
    label: text('Duplicate the floor', 'Duplicar o pavimento'),
    icon: CopyPlus,
    run: () => insertAbove(currentFloor()),
  },
  reorder(1, text('Move the floor up', 'Subir o pavimento'), ArrowUp),
  reorder(-1, text('Move the floor down', 'Descer o pavimento'), ArrowDown),
  {
    ...common,
    label: text('Delete the floor', 'Excluir o pavimento'),
    icon: Trash2,
    enabled: () => hasFloors() && floors().length > 1,
    run: () => setFloors(floors().toSpliced(useWorkspace().floorIndex, 1), useWorkspace().floorIndex),
  },
];

export default commands;
