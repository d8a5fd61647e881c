import { castDraft } from 'immer';
import { inserted, type Edited } from '@main/model/editing/insert';
import type { Piece } from '@main/model/editing/items';
import { present } from '@main/model/lists';
import type { Floor } from '@main/model/project';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';

export const currentFloor = (): Floor => present(useWorkspace().floor);

/** One undoable step. */
export function setFloor(floor: Floor): void {
  useProject().edit(({ floors }) => (floors[useWorkspace().floorIndex] = castDraft(floor)));
}

/** Makes an edit and selects what it made or moved. */
export function applyAndSelect({ floor, keys }: Edited): void {
  setFloor(floor);
  useWorkspace().select(keys);
}

export function add(...pieces: Piece[]): void {
  setFloor(inserted(currentFloor(), pieces).floor);
}
