import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { TaskName } from '@main/service/api';
import { bridge, call } from '../host/service';
import { notify } from '../ui/notices';

export const useJob = defineStore('job', () => {
  const running = shallowRef<{ task: TaskName; fraction: number }>();

  bridge.onEvent((event) => {
    running.value = event.type === 'progress' ? event : undefined;
    if (event.type === 'engine-died') notify(event.diagnostic);
  });

  return { running, cancel: () => call('cancel', {}) };
});
