<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed, onMounted, ref } from 'vue';
import type { CheckedValue } from '@main/model/validation-results';
import { useJob } from '../jobs/job-store';
import { say, t } from '../preferences/spelling';
import DialogFrame from '../ui/DialogFrame.vue';
import StatusMark from '../ui/StatusMark.vue';
import ValidationCase from './ValidationCase.vue';
import { useValidation } from './validation-store';

const validation = useValidation();
const job = useJob();
const source = ref<string>();
const wantedCase = ref<string>();

const cases = computed(() => [
  ...Map.groupBy(validation.results[source.value ?? ''] ?? [], (value) => value.case),
]);
const shown = computed(() => cases.value.find(([id]) => id === wantedCase.value) ?? cases.value.at(0));
const checked = computed(() => Object.values(validation.results).flatMap((values) => values ?? []));
const passed = (values: readonly CheckedValue[] = []): number => values.filter((each) => each.passed).length;
const status = (values: readonly CheckedValue[] = []): 'passed' | 'failed' =>
  passed(values) === values.length ? 'passed' : 'failed';

async function choose(chosen: string): Promise<void> {
  source.value = chosen;
  if (!validation.results[chosen] && !validation.running) await validation.run([chosen]);
}

async function runAll(): Promise<void> {
  source.value ??= validation.sources.at(0)?.source;
  await validation.run(validation.sources.map((each) => each.source));
}

onMounted(validation.load);
</script>

<template>
  <DialogFrame :title="t('Validation', 'Validação')" :width="1240">
    <div class="row">
      <button v-if="validation.running" type="button" class="outlined" @click="job.cancel">
        <Square />{{ t('Stop', 'Parar') }}
      </button>
      <button v-else type="button" class="primary" @click="runAll">
        <Play />{{ t('Recompute all', 'Recalcular tudo') }}
      </button>
      <span v-if="checked.length > 0" role="status" :class="status(checked)">
        {{ passed(checked) }} {{ t('of', 'de') }} {{ checked.length }}
        {{ t('values within tolerance', 'valores dentro da tolerância') }}
      </span>
    </div>
    <div class="panes">
      <ul class="scroll" :aria-label="t('Sources', 'Fontes')">
        <li v-for="{ source: id, name, values } in validation.sources" :key="id">
          <button type="button" :aria-current="id === source" @click="choose(id)">
            <span class="grow clip">{{ id }} · {{ name }}</span>
            <span v-if="validation.running === id" class="faint">
              {{ Math.round(100 * (job.running?.fraction ?? 0)) }} %
            </span>
            <span v-else class="faint">{{ values }}</span>
            <StatusMark v-if="validation.results[id]" :status="status(validation.results[id])" />
          </button>
        </li>
      </ul>
      <ul class="scroll cases" :aria-label="t('Cases', 'Casos')">
        <li v-for="[id, values] in cases" :key="id">
          <button type="button" :aria-current="id === shown?.[0]" @click="wantedCase = id">
            <StatusMark :status="status(values)" />
            <span class="grow">{{ say(values[0].title) }}</span>
          </button>
        </li>
      </ul>
      <ValidationCase v-if="shown" :key="`${source}/${shown[0]}`" :values="shown[1]" />
      <p v-else class="empty">
        {{
          validation.running
            ? t('Computing…', 'Calculando…')
            : t(
                'Choose a source. Its cases are computed now, on this machine, by the engine that runs your projects.',
                'Escolha uma fonte. Seus casos são calculados agora, nesta máquina, pelo mesmo motor que processa os seus projetos.',
              )
        }}
      </p>
    </div>
  </DialogFrame>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / 236px 280px minmax(0, 1fr);
  height: calc(88vh - 170px);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

ul {
  padding: 4px;
  border-right: 1px solid var(--line);
}

li button {
  width: 100%;
}

.cases button {
  padding-block: 4px;
  white-space: normal;
}
</style>
