import { shallowRef, type Component } from 'vue';

/** At most one dialog is open. */
export const dialog = shallowRef<{ component: Component; props: object }>();

export function openDialog(component: Component, props: object = {}): void {
  dialog.value = { component, props };
}

export function closeDialog(): void {
  dialog.value = undefined;
}
