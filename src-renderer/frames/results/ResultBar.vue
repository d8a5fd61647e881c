<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import { computed, onUnmounted, ref } from 'vue';
import type { FrameModel } from '@main/model/frames/frame-model';
import type { ModelResult } from '@main/model/frames/frame-results';
import { t } from '../../preferences/spelling';
import SelectField from '../../ui/SelectField.vue';
import { spelled } from '../sketch';
import { type Picture, useShown } from './shown-store';

const { model, result } = defineProps<{ model: FrameModel; result: ModelResult }>();
const shown = useShown();

const pictures = computed((): [Picture, string, string][] => [
  ['shape', result.modes.length > 0 ? t('Modes', 'Modos') : t('Deformed', 'Deformada'), ''],
  ['N', model.kind === 'grillage' ? 'T' : 'N', model.kind === 'grillage' ? 'kN·m' : 'kN'],
  ['V', 'V', 'kN'],
  ['M', 'M', 'kN·m'],
  ['damage', t('Damage', 'Dano'), ''],
]);

const caption = computed(() => {
  const step = shown.snapshot && result.steps[shown.snapshot.step];
  if (step?.time === undefined) return step ? `λ = ${spelled(step.factor)}` : '';
  return `t = ${spelled(step.time)} ${model.analysis.type === 'dynamic' ? 's' : t('days', 'dias')}`;
});

const PLAY_MS = 4000;
const timer = ref<number>();

function stop(): void {
  window.clearInterval(timer.value);
  [timer.value, shown.phase] = [undefined, 0];
}

function play(): void {
  const count = result.snapshots.length;
  const advance = (): void => {
    if (shown.mode) shown.phase += 0.2;
    else shown.wantedSnapshot = (shown.position + 1) % count;
  };
  timer.value = window.setInterval(advance, shown.mode ? 40 : Math.max(30, Math.min(250, PLAY_MS / count)));
}
onUnmounted(stop);

const numberOf = ({ target }: Event): number => Number((target as HTMLInputElement).value);
</script>

<template>
  <div class="options">
    <span class="row pictures">
      <button
        v-for="[picture, name, unit] in pictures"
        :key="picture"
        :aria-pressed="shown.picture === picture"
        :aria-label="name"
        :disabled="picture !== 'shape' && result.snapshots.length === 0"
        @click="shown.picture = picture"
      >
        {{ name }}{{ unit && shown.picture === picture ? ` (${unit})` : '' }}
      </button>
    </span>
    <SelectField
      :label="t('Scale', 'Escala')"
      :value="shown.gain"
      :options="[0.25, 0.5, 1, 2, 4].map((gain) => [gain, `× ${spelled(gain)}`])"
      :commit="(gain) => (shown.gain = gain)"
    />
    <span v-if="shown.state" class="row grow steps">
      <button
        :aria-label="timer ? t('Pause', 'Pausar') : t('Animate', 'Animar')"
        @click="timer ? stop() : play()"
      >
        <component :is="timer ? Pause : Play" />
      </button>
      <SelectField
        v-if="shown.mode"
        :label="t('Mode', 'Modo')"
        :value="shown.wantedMode"
        :options="result.modes.map(({ frequency }, k) => [k, `${k + 1}: ${spelled(frequency)} Hz`])"
        :commit="(k) => (shown.wantedMode = k)"
      />
      <template v-else>
        <input
          type="range"
          class="grow"
          :aria-label="t('Step', 'Passo')"
          :max="result.snapshots.length - 1"
          :value="shown.position"
          @input="shown.wantedSnapshot = numberOf($event)"
        />
        <output>{{ caption }}</output>
      </template>
    </span>
  </div>
</template>

<style scoped>
.pictures {
  gap: 1px;
}

.steps {
  min-width: 200px;
}

input {
  accent-color: var(--accent-fill);
}

output {
  min-width: 84px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
