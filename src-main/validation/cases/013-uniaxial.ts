import { text } from '../../model/text';
import { cases, computedAlong, expectedAll, expectedAlong } from '../case';
import { beamCurve, deflections, HANGERS, measuredAlong, pushedDown, TIES } from '../frames/alvares-beam';
import { envelopeAlong, strengthsOf, stressCurve } from '../frames/material-cases';
import { PITUBA } from '../../model/frames/published-materials';
import { merged } from '../frames/run';

const STRAINS = [0.1, 0.2, 0.5, -0.5, -1, -2, -3.5];
const [WITH_BETA, WITHOUT_BETA] = [stressCurve('σ', STRAINS), stressCurve('σ(β = 0)', STRAINS)];

/** The steel, its strength, the deflections from 10 kN on, and the peak load. */
const BEAMS = (
  [
    ['3φ10', 500, [0.627, 3.84, 5.01, 6.16, 7.29], 38.2],
    ['3φ10', 420, [0.627, 3.84, 5.01, 6.16], 32.4],
    ['5φ10', 420, [0.583, 2.55, 3.41, 4.22, 5.03, 5.83], 51.5],
    ['7φ10', 420, [0.568, 2.12, 2.86, 3.57, 4.26, 4.95], 66.7],
  ] as const
).map(([tie, fy, row, peak]) => ({
  tie,
  fy,
  row,
  peak,
  curve: beamCurve([10, 20, 25, 30, 35, 40].slice(0, row.length), `${tie}, fy ${fy}`),
}));

export default cases('013', [
  {
    id: 'uniaxial-law',
    title: text('Pituba’s uniaxial stresses', 'Tensões uniaxiais de Pituba'),
    run: () =>
      merged([
        envelopeAlong(WITH_BETA, PITUBA),
        envelopeAlong(WITHOUT_BETA, { ...PITUBA, beta1: 0, beta2: 0 }),
        strengthsOf(PITUBA),
      ]),
    values: [
      ...expectedAlong(
        WITH_BETA,
        'regression',
        [2.6155, 1.7749, 0.2589, -13.684, -23.399, -31.171, -30.359],
        0.001,
      ),
      ...expectedAlong(
        WITHOUT_BETA,
        'regression',
        [2.6163, 1.7631, 0.251, -13.818, -23.719, -31.342, -29.974],
        0.001,
      ),
      ...expectedAll('regression', { tolerance: 0.001, unit: 'MPa' }, { ft: 2.77, fc: -31.73 }),
    ],
  },
  {
    id: 'alvares-beams',
    title: text('Álvares’s beams with Pituba’s law', 'Vigas de Álvares com a lei de Pituba'),
    slow: true,
    run: () =>
      merged(
        BEAMS.map(({ tie, fy, curve }) => {
          const beam = {
            concrete: { ...PITUBA, maxShortening: 0.0035 },
            steel: { law: 'steel', E: 196_000, fy } as const,
            bars: [TIES[tie], HANGERS],
            elements: 24,
          };
          const found = deflections(beam, curve.at);
          return {
            ...computedAlong(curve, (_, i) => found[i]),
            [`Pu, ${curve.name}`]: pushedDown({ ...beam, elements: 6 }, 40, 160).peak,
          };
        }),
      ),
    values: [
      ...measuredAlong(BEAMS[0].curve, 0.25, 20),
      ...BEAMS.flatMap(({ curve, row, peak }) => [
        ...expectedAlong(curve, 'regression', row, 0.05),
        ...expectedAll('regression', { tolerance: 0.05, unit: 'kN' }, { [`Pu, ${curve.name}`]: peak }),
      ]),
    ],
  },
]);
