import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { preferencesSchema, type Preferences } from '@main/model/preferences';
import type { Notation } from '@main/model/units';
import { call } from '../host/service';

export const usePreferences = defineStore('preferences', () => {
  const preferences = shallowRef(preferencesSchema.parse({}));
  const version = ref('');

  const system = matchMedia('(prefers-color-scheme: dark)');
  const systemIsDark = ref(system.matches);
  system.addEventListener('change', ({ matches }) => (systemIsDark.value = matches));

  const language = computed(() => preferences.value.language);
  const units = computed(() => preferences.value.units);
  const notation = computed((): Notation => ({ language: language.value, units: units.value }));
  const isDark = computed(
    () => ({ system: systemIsDark.value, light: false, dark: true })[preferences.value.theme],
  );

  watchEffect(() => {
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
    document.documentElement.lang = language.value === 'pt' ? 'pt-BR' : 'en';
  });

  async function load(): Promise<void> {
    ({ preferences: preferences.value, version: version.value } = await call('start', {}));
  }

  function change(changes: Partial<Preferences>): Promise<void> {
    preferences.value = { ...preferences.value, ...changes };
    return call('savePreferences', preferences.value);
  }

  return { preferences, version, language, units, notation, isDark, load, change };
});
