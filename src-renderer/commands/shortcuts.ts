import { onUnmounted } from 'vue';
import { dialog } from '../ui/dialogs';
import { isEnabled, type Command } from './command';

function chordOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // With Alt held, some keyboards give a symbol in place of the digit or letter.
  const name = altKey && /^(Digit|Key).$/.test(code) ? code.slice(-1) : key;
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift'];
  return [...modifiers, name.length === 1 ? name.toUpperCase() : name].filter(Boolean).join('+');
}

export const isTyping = ({ target }: KeyboardEvent): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable || target.matches('input:not([type=checkbox]), textarea, select'));

/** The one dispatcher of shortcuts, for both hosts. */
export function useShortcuts(commands: readonly Command[]): void {
  const dispatch = (event: KeyboardEvent): void => {
    const chord = chordOf(event);
    const bound = commands.filter(({ shortcut, listens }) => shortcut === chord && (listens?.() ?? true));
    const command = bound.find(isEnabled) ?? bound.at(0);
    // AltGr arrives as Ctrl and Alt, and types ² and ³ on Brazilian keyboards.
    if (!command || dialog.value || event.defaultPrevented || event.getModifierState('AltGraph')) return;
    const isBare = !/^(Ctrl|Alt)\+|F\d+$/.test(chord);
    if (isTyping(event) && (isBare || command.yieldsToFields)) return;
    if (isBare && event.target instanceof HTMLElement && event.target.closest('[role=menu]')) return;
    event.preventDefault();
    // Leaving a field commits what was typed in it, which the command must see.
    if (isTyping(event)) (event.target as HTMLElement).blur();
    if (isEnabled(command)) void Promise.resolve().then(command.run);
  };
  window.addEventListener('keydown', dispatch);
  onUnmounted(() => window.removeEventListener('keydown', dispatch));
}
