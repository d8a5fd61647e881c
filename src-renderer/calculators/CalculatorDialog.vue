<script lang="ts">
import { reactive, ref } from 'vue';
import { recordOf } from '@main/model/lists';
import { CALCULATORS } from '@main/nbr6118/calculators';

// What was typed stays from one opening of the dialog to the next.
const chosen = ref(Object.keys(CALCULATORS)[0]);
const typed = reactive(
  recordOf(Object.keys(CALCULATORS), (name) => {
    const { inputs } = CALCULATORS[name];
    return recordOf(Object.keys(inputs), (key) =>
      'example' in inputs[key] ? inputs[key].example : undefined,
    );
  }),
);
</script>

<script setup lang="ts">
import { computed } from 'vue';
import { diagnosticsOf, hasErrors } from '@main/model/diagnostic';
import { text } from '@main/model/text';
import { calculate, type CalculatorAnswer } from '@main/nbr6118/calculators/calculator';
import { measure, say, t } from '../preferences/spelling';
import DiagnosticLine from '../ui/DiagnosticLine.vue';
import DialogFrame from '../ui/DialogFrame.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import FormulaText from '../working/FormulaText.vue';
import WorkingChapters from '../working/WorkingChapters.vue';

const calculator = computed(() => CALCULATORS[chosen.value]);
const values = computed(() => typed[chosen.value]);
const numberAt = (key: string): number | undefined => values.value[key] as number | undefined;
const answer = computed((): CalculatorAnswer => {
  try {
    return calculate(calculator.value, { ...values.value });
  } catch (thrown) {
    return { outputs: {}, fields: {}, working: [], diagnostics: diagnosticsOf(thrown) };
  }
});
</script>

<template>
  <DialogFrame :title="t('Calculators', 'Calculadoras')" :width="860">
    <div class="row names">
      <button
        v-for="({ title }, name) in CALCULATORS"
        :key="name"
        type="button"
        :aria-pressed="name === chosen"
        @click="chosen = name"
      >
        {{ say(title) }}
      </button>
    </div>
    <div class="sides">
      <div class="inputs">
        <label v-for="(input, key) in calculator.inputs" :key="`${chosen} ${key}`">
          <span>{{ say(input.label) }}</span>
          <SelectField
            v-if="'options' in input"
            :label="say(input.label)"
            :value="values[key]"
            :options="Object.entries(input.options).map(([option, name]) => [option, say(name)])"
            :commit="(value) => (values[key] = value)"
          />
          <NumberField
            v-else
            :label="say(input.label)"
            :value="numberAt(key)"
            :quantity="input.quantity"
            :min="input.min"
            :max="input.max"
            :optional="'blank' in input"
            :placeholder="'blank' in input ? say(input.blank) : undefined"
            :commit="(value) => (values[key] = value)"
          />
        </label>
        <p class="faint">{{ say(calculator.help) }}</p>
      </div>
      <div class="scroll" role="region" :aria-label="t('Result', 'Resultado')">
        <DiagnosticLine
          v-for="(diagnostic, index) in answer.diagnostics"
          :key="index"
          :diagnostic
          placeless
        />
        <table class="data" :class="{ failed: hasErrors(answer.diagnostics) }">
          <tbody>
            <tr v-for="(output, key) in answer.outputs" :key>
              <td>{{ say(output.label) }}</td>
              <td><FormulaText :formula="output.symbol" /></td>
              <td>
                <b>{{ measure(output.value, output.quantity) }}</b>
              </td>
            </tr>
          </tbody>
        </table>
        <WorkingChapters
          v-if="answer.working.length > 0"
          :chapters="[{ title: text('Working', 'Memória de cálculo'), entries: answer.working }]"
          unfolded
        />
      </div>
    </div>
  </DialogFrame>
</template>

<style scoped>
.names {
  flex-wrap: wrap;
  padding-bottom: 8px;
  border-bottom: 1px solid var(--line);
}

.sides {
  display: grid;
  grid-template: 430px / 320px minmax(0, 1fr);
  gap: 24px;
}

.inputs {
  display: grid;
  align-content: start;
  gap: 7px;
}

label {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 140px;
  align-items: baseline;
  gap: 8px;
}

b {
  font-weight: 600;
  white-space: nowrap;
}
</style>
