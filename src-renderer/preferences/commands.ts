import type { Preferences } from '@main/model/preferences';
import { text, type Text } from '@main/model/text';
import type { Command } from '../commands/command';
import { usePreferences } from './preferences-store';

function options<Key extends keyof Preferences>(key: Key, labels: Record<Preferences[Key], Text>): Command[] {
  return Object.entries<Text>(labels).map(([value, label]) => ({
    label,
    menu: 'options',
    group: key,
    checked: () => usePreferences().preferences[key] === value,
    run: () => usePreferences().change({ [key]: value }),
  }));
}

export default [
  ...options('theme', {
    system: text('Theme of the system', 'Tema do sistema'),
    light: text('Light theme', 'Tema claro'),
    dark: text('Dark theme', 'Tema escuro'),
  }),
  ...options('units', { kN: text('kN and MPa', 'kN e MPa'), tf: text('tf and kgf/cm²', 'tf e kgf/cm²') }),
  ...options('language', { pt: text('Português', 'Português'), en: text('English', 'English') }),
];
