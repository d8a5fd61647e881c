import { shallowRef } from 'vue';
import { diagnosticsOf, hasErrors, Refusal, type Diagnostic } from '@main/model/diagnostic';

export const notices = shallowRef<Diagnostic[][]>([]);

const BRIEF_MS = 4000;
const MOST_NOTICES = 3;

export function dismiss(notice: Diagnostic[]): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

/** Errors and warnings stay until they are dismissed. */
export function notify(...notice: Diagnostic[]): void {
  const others = notices.value.filter((other) => JSON.stringify(other) !== JSON.stringify(notice));
  notices.value = [...others, notice].slice(-MOST_NOTICES);
  if (!hasErrors(notice) && notice.every(({ severity }) => severity === 'info'))
    setTimeout(() => dismiss(notice), BRIEF_MS);
}

export function reportThrown(thrown: unknown): void {
  if (!(thrown instanceof Refusal)) console.error(thrown);
  notify(...diagnosticsOf(thrown));
}
