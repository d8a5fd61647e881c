import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { CheckedValue, SourceSummary } from '@main/model/validation-results';
import { call } from '../host/service';

/** The validation cases recomputed since the program started. */
export const useValidation = defineStore('validation', () => {
  const sources = shallowRef<SourceSummary[]>([]);
  const results = shallowRef<Partial<Record<string, CheckedValue[]>>>({});
  const running = ref<string>();

  async function load(): Promise<void> {
    if (sources.value.length === 0) sources.value = await call('validationSources', {});
  }

  async function run(wanted: readonly string[]): Promise<void> {
    try {
      for (const source of wanted) {
        running.value = source;
        const { cases } = await call('validate', { source });
        results.value = { ...results.value, [source]: cases };
      }
    } finally {
      running.value = undefined;
    }
  }

  return { sources, results, running, load, run };
});
