<script setup lang="ts">
import { computed } from 'vue';
import { type FrameModel, LINK_SECTION, memberName } from '@main/model/frames/frame-model';
import type { ElementState, ModelResult } from '@main/model/frames/frame-results';
import { maxBy, range } from '@main/model/lists';
import FigureList from '../../inspector/FigureList.vue';
import { t } from '../../preferences/spelling';
import FoldingSection from '../../ui/FoldingSection.vue';
import { useFrames } from '../frames-store';
import { spelled } from '../sketch';
import CurvePanel from './CurvePanel.vue';
import { damageColour } from './result-sketch';
import { useShown } from './shown-store';

type Figures = [string, string][];

const { model, result } = defineProps<{ model: FrameModel; result: ModelResult }>();
const [frames, shown] = [useFrames(), useShown()];
const step = computed(() => shown.snapshot && result.steps[shown.snapshot.step]);
const member = computed(() => (frames.members.length === 1 ? frames.members[0] : undefined));

/** Round-off is not shown as a value. */
const figure = (name: string, value: number | undefined, unit = ''): Figures =>
  value === undefined ? [] : [[name, `${spelled(Math.abs(value) < 1e-5 ? 0 : value)} ${unit}`]];

const extremes = computed((): Figures => {
  const own = (shown.snapshot?.elements ?? []).filter((_, k) => {
    const owner = result.mesh.elements[k].member;
    return member.value === undefined
      ? model.members[owner].section !== LINK_SECTION
      : owner === member.value;
  });
  const largest = (read: (state: ElementState) => number | number[] | undefined): number | undefined =>
    maxBy(
      own.flatMap((state) => read(state) ?? []),
      Math.abs,
    );
  const isGrillage = model.kind === 'grillage';
  return [
    ...figure(
      isGrillage ? 'T' : 'N',
      largest(({ N }) => N),
      isGrillage ? 'kN·m' : 'kN',
    ),
    ...figure(
      'V',
      largest(({ V }) => V),
      'kN',
    ),
    ...figure(
      'M',
      largest(({ M }) => M),
      'kN·m',
    ),
    ...figure(
      t('Loss of bending stiffness', 'Perda de rigidez à flexão'),
      largest(({ damage, hinges }) => (hinges ? undefined : 100 * damage)),
      '%',
    ),
    ...figure(
      t('Damage of a hinge', 'Dano da rótula'),
      largest(({ hinges }) => hinges?.map(({ damage }) => damage)),
    ),
    ...figure(
      t('Plastic rotation', 'Rotação plástica'),
      largest(({ hinges }) => hinges?.map((each) => 1000 * each.plasticRotation)),
      'mrad',
    ),
    ...figure(
      t('Tension in the steel', 'Tração no aço'),
      largest(({ steelStress }) => steelStress),
      'MPa',
    ),
    ...figure(
      t('Mean crack width', 'Abertura média de fissura'),
      largest(({ crackWidth }) => crackWidth && 1000 * crackWidth),
      'mm',
    ),
    ...figure(
      t('Stirrups, by Mörsch', 'Estribos, por Mörsch'),
      largest(({ trussStress }) => trussStress),
      'MPa',
    ),
    ...figure(
      t('Struts, by Mörsch', 'Bielas, por Mörsch'),
      largest(({ strutStress }) => strutStress),
      'MPa',
    ),
    ...figure(
      t('Stirrups’ shear (indicative)', 'Cortante nos estribos (indicativo)'),
      largest(({ stirrupShear }) => stirrupShear),
      'kN',
    ),
    ...figure(
      t('Stirrups’ stress (indicative)', 'Tensão nos estribos (indicativa)'),
      largest(({ stirrupStress }) => stirrupStress),
      'MPa',
    ),
  ];
});

const constants = computed((): Figures => {
  const found = result.hinges.find((each) => each.member === member.value);
  return (found ? (['sagging', 'hogging'] as const) : []).flatMap((side): Figures => {
    const { Mcr = 0, Mp = 0, Mu = 0, phiPu = 0 } = found?.[side] ?? {};
    const sign = side === 'sagging' ? '+' : '−';
    return [
      [`Mcr; Mp; Mu (${sign})`, `${[Mcr, Mp, Mu].map((M) => spelled(M)).join('; ')} kN·m`],
      ...figure(`φpu (${sign})`, 1000 * phiPu, 'mrad'),
    ];
  });
});

const reactions = computed(() =>
  Object.entries(step.value?.reactions ?? {}).flatMap(([node, held]) =>
    Object.entries(held).flatMap(([name, value]) =>
      figure(
        `${node} · ${name.startsWith('u') ? 'F' : 'M'}${name[1]}`,
        value,
        name.startsWith('u') ? 'kN' : 'kN·m',
      ),
    ),
  ),
);

const energies = computed((): Figures => {
  if (!step.value || !shown.snapshot) return [];
  const [{ external, internal, kinetic, viscous }, { storedEnergy }] = [step.value.energy, shown.snapshot];
  return [
    ...figure(t('Work of the loads', 'Trabalho das cargas'), external, 'kJ'),
    ...figure(t('Stored', 'Armazenada'), storedEnergy, 'kJ'),
    ...figure(t('Dissipated by the materials', 'Dissipada pelos materiais'), internal - storedEnergy, 'kJ'),
    ...figure(t('Kinetic', 'Cinética'), kinetic, 'kJ'),
    ...figure(t('Viscous', 'Viscosa'), viscous, 'kJ'),
    ...figure(t('Out of balance', 'Desequilíbrio'), external - internal - kinetic - viscous, 'kJ'),
  ];
});

const frequencies = computed(() =>
  result.frequencies.map((hertz, k): [string, string] => {
    const intact = result.intactFrequencies?.at(k);
    return [
      `f${k + 1}`,
      `${spelled(hertz)} Hz${intact ? ` (${t('intact', 'íntegra')}: ${spelled(intact)})` : ''}`,
    ];
  }),
);
</script>

<template>
  <aside class="stack scroll" :aria-label="t('Results of the model', 'Resultados do modelo')">
    <FoldingSection v-if="frequencies.length > 0" :title="t('Natural frequencies', 'Frequências naturais')">
      <FigureList :figures="frequencies" />
    </FoldingSection>
    <FoldingSection
      v-if="result.steps.length > 0 && model.analysis.type !== 'modal'"
      :title="t('Curve', 'Curva')"
    >
      <CurvePanel :model :result />
    </FoldingSection>
    <FoldingSection v-if="shown.picture === 'damage'" :title="t('Key', 'Legenda')">
      <div class="row key">
        0<i v-for="k in range(10)" :key="k" :style="{ background: damageColour(k / 9) }" />1
      </div>
      <p class="faint">
        {{
          t(
            'Damage through the depth. A disc is a hinge; a ring, yielded steel.',
            'Dano ao longo da altura. Disco: rótula. Anel: aço escoado.',
          )
        }}
      </p>
    </FoldingSection>
    <template v-if="step">
      <FoldingSection
        :title="
          member === undefined
            ? t('Largest values at this step', 'Maiores valores neste passo')
            : `${t('Member', 'Barra')} ${memberName(model.members[member])}`
        "
      >
        <FigureList :figures="[...extremes, ...constants]" />
      </FoldingSection>
      <FoldingSection :title="t('Reactions', 'Reações')" folded
        ><FigureList :figures="reactions"
      /></FoldingSection>
      <FoldingSection :title="t('Energy balance', 'Balanço de energia')" folded
        ><FigureList :figures="energies"
      /></FoldingSection>
    </template>
  </aside>
</template>

<style scoped>
aside > :first-child {
  border-top: 0;
}

.key {
  gap: 2px;
}

i {
  flex: 1;
  height: 10px;
}
</style>
