import { LayerResponse, LAYER_STATE } from '../../engine/materials/layer-law';
import type { Criteria } from '../../model/criteria';
import { nonlinear } from '../../model/criteria/nonlinear';
import { maxBy, range } from '../../model/lists';
import type { FloorResult } from '../../model/results';
import { text, type Text } from '../../model/text';
import type { Quantity } from '../../model/units';
import { STAGE_NAMES, type Collapse, type FloorVerification } from '../../model/verify-results';
import { check, isCheck, term, type Chapter, type Step } from '../../model/working';
import { IN_SERVICE, mazarsCurves, meanStrengths } from './model/concretes';
import type { FloorModel } from './model/floor-model';
import { LOAD_PARTS, type StagedLoads } from './model/staged-loads';
import { concreteInTime, dryingStart, loadingAges, SERVICE_LIFE } from './schedule';

const step = (
  symbol: string,
  value: number,
  quantity: Quantity,
  label: Text,
  more: Partial<Step> = {},
): Step => ({
  ...term(symbol, value, quantity),
  label,
  ...more,
});

/** From a shortening of 3.5 ‰ to an extension of 1 ‰, finest near the origin. */
export function concreteCurve(criteria: Criteria): FloorVerification['curve'] {
  const [law, state, out] = [IN_SERVICE.law(criteria, 1), new Float64Array(LAYER_STATE), new LayerResponse()];
  const strains = [
    ...range(50).map((k) => -0.0035 * (1 - k / 50) ** 2),
    ...range(61).map((k) => 0.001 * (k / 60) ** 2),
  ];
  return strains.map((strain) => {
    law.axial(strain, state, 0, false, out);
    return [strain, out.first];
  });
}

function concreteChapter(criteria: Criteria): Chapter {
  const strengths = meanStrengths(criteria);
  const { model, modulus } = criteria.nonlinear;
  const entries = [
    step('E_{c}', strengths.E, 'modulus', nonlinear.modulus.label, {
      note: nonlinear.modulus.options[modulus],
    }),
    step('f_{cm}', strengths.fc, 'stress', text('Mean strength', 'Resistência média'), {
      formula: 'f_{ck} + 8',
    }),
    step('f_{ct,m}', strengths.fct, 'stress', text('Mean tensile strength', 'Resistência média à tração'), {
      clause: '8.2.5',
    }),
  ];
  if (model === 'mazars') {
    const { ed0, At, Bt, Ac, Bc } = mazarsCurves(strengths);
    const inputs = [
      term('A_{T}', At, 'ratio'),
      term('B_{T}', Bt, 'count'),
      term('A_{C}', Ac, 'ratio'),
      term('B_{C}', Bc, 'count'),
    ];
    const note = text(
      'Fitted so that the peaks are the mean strengths.',
      'Ajustados para que os picos sejam as resistências médias.',
    );
    entries.push(
      step('10^{3}·ε_{d0}', 1000 * ed0, 'ratio', text('Onset of damage', 'Início do dano'), {
        clause: 'Mazars (1984)',
        inputs,
        note,
      }),
    );
  }
  return { title: nonlinear.model.options[model], entries };
}

function timeChapter({ criteria, slabs }: FloorModel, loads: StagedLoads): Chapter {
  const thickness = maxBy(slabs, ({ area }) => area)?.h ?? 0.1;
  const [concrete, ages] = [concreteInTime({ criteria, thickness }), loadingAges(criteria)];
  const ofParts = LOAD_PARTS.filter((part) => loads.total[part] > 1e-6).map((part) =>
    step('φ(t_{∞}, t_{0})', concrete.creep(SERVICE_LIFE, ages[part]), 'ratio', STAGE_NAMES[part], {
      inputs: [term('t_{0}', ages[part], 'count'), term('F_{k}', loads.total[part], 'force')],
    }),
  );
  const shrinkage = step(
    '10^{3}·ε_{cs}',
    1000 * concrete.shrinkage(SERVICE_LIFE, dryingStart(criteria)),
    'ratio',
    text('Shrinkage', 'Retração'),
    {
      inputs: [term('2·A_{c}/u', thickness, 'length')],
      note: text(
        'At 50 years, with ages in days, for a solid slab of this thickness. Each member uses its own.',
        'Aos 50 anos, com idades em dias, para laje maciça desta espessura. Cada peça usa a sua.',
      ),
    },
  );
  const source = nonlinear.time.options[criteria.nonlinear.time];
  return { title: text(`Time: ${source.en}`, `Tempo: ${source.pt}`), entries: [...ofParts, shrinkage] };
}

export const floorWorking = (model: FloorModel, loads: StagedLoads): Chapter[] => [
  concreteChapter(model.criteria),
  timeChapter(model, loads),
];

export function collapseChapter({ factor, required }: Collapse): Chapter[] {
  if (factor === null) return [];
  const label = text('Collapse factor in bending', 'Fator de ruína por flexão');
  const entries = [
    check('collapse', label, '14.2.3', term('γ_{f}', required, 'ratio'), term('λ_{u}', factor, 'ratio')),
  ];
  return [{ title: text('Collapse', 'Ruína'), entries }];
}

/** The design's most used check of shear in slabs, of shear in beams and of punching. */
export function shearChecks({
  slabs,
  beams,
  punching,
}: Pick<FloorResult, 'slabs' | 'beams' | 'punching'>): Collapse['otherChecks'] {
  return [slabs, beams, punching].flatMap((elements) => {
    const checks = elements.flatMap(({ id, working }) =>
      working
        .flatMap(({ entries }) => entries.filter(isCheck))
        .filter(({ code }) => /^(shear|shear-strut|stirrups|punching|punching-strut)$/.test(code))
        .map((each) => ({ element: id, check: each })),
    );
    return maxBy(checks, ({ check: { demand, limit } }) => demand.value / limit.value) ?? [];
  });
}
