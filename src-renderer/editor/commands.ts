import { Magnet, RotateCw, SquareDot } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { aids } from './aids';
import { activeSession } from './session';

const aid = { menu: 'draw', group: 'aids' } as const;

export const toggleSnaps: Command = {
  ...aid,
  label: text('Snaps', 'Captura'),
  icon: Magnet,
  shortcut: 'F3',
  enabled: () => activeSession.value !== undefined,
  checked: () => aids.snaps,
  run: () => (aids.snaps = !aids.snaps),
};

export const toggleOrtho: Command = {
  ...aid,
  label: text('Ortho', 'Orto'),
  shortcut: 'F8',
  enabled: () => activeSession.value !== undefined,
  checked: () => aids.ortho,
  run: () => (aids.ortho = !aids.ortho),
};

export const cycleAnchor: Command = {
  ...aid,
  label: text('Next anchor', 'Trocar o ponto de inserção'),
  icon: SquareDot,
  shortcut: 'F2',
  enabled: () => activeSession.value?.tool.value.cycle !== undefined,
  run: () => activeSession.value?.tool.value.cycle?.(),
};

export const quarterTurn: Command = {
  ...aid,
  label: text('Turn 90°', 'Girar 90°'),
  icon: RotateCw,
  shortcut: 'Shift+F2',
  enabled: () => activeSession.value?.tool.value.turn !== undefined,
  run: () => activeSession.value?.tool.value.turn?.(),
};

export default [toggleSnaps, toggleOrtho, cycleAnchor, quarterTurn];
