import { MaterialPoint } from '../../engine/materials/material-point';
import { LA_BORDERIE_A } from '../../model/frames/published-materials';
import { text } from '../../model/text';
import { cases, computedAlong, expectedAll, expectedAlong } from '../case';
import {
  beamCurve,
  type BeamOptions,
  deflections,
  HANGERS,
  measuredAlong,
  pushedDown,
  TIES,
} from '../frames/alvares-beam';
import { envelopeAlong, strengthsOf, stressCurve } from '../frames/material-cases';
import { lawOf, merged } from '../frames/run';

const LAYERED = beamCurve([10, 20, 25, 30, 35]);
const STRESSES = stressCurve('σ', [0.2, 0.5, -1, -3.5]);
const DAMAGE = { ...stressCurve('D', STRESSES.at), unit: '' };

export default cases('012', [
  {
    id: 'layered-beams',
    title: text('Álvares’s beams with La Borderie’s law', 'Vigas de Álvares com a lei de La Borderie'),
    slow: true,
    run() {
      const beam = (tie: keyof typeof TIES, fy: number): Omit<BeamOptions, 'P'> => ({
        concrete: LA_BORDERIE_A,
        steel: { law: 'steel', E: 196_000, fy } as const,
        bars: [TIES[tie], HANGERS],
        elements: 24,
      });
      const found = deflections(beam('3φ10', 500), LAYERED.at);
      return merged([
        computedAlong(LAYERED, (_, i) => found[i]),
        ...(['5φ10', '7φ10'] as const).map((tie) => ({
          [`w(40 kN), ${tie}`]: deflections(beam(tie, 420), [40], 10)[0],
        })),
        ...(['3φ10', '5φ10', '7φ10'] as const).map((tie) => ({
          [`Pu, ${tie}`]: pushedDown(
            { ...beam(tie, 420), elements: 6, concrete: { ...LA_BORDERIE_A, maxShortening: 0.0035 } },
            40,
            160,
          ).peak,
        })),
      ]);
    },
    values: [
      ...measuredAlong(LAYERED, 0.2, 20),
      ...expectedAlong(LAYERED, 'regression', [0.579, 3.7, 4.89, 6.06, 7.22], 0.05),
      ...expectedAll(
        'regression',
        { tolerance: 0.05, unit: 'mm' },
        { 'w(40 kN), 5φ10': 5.78, 'w(40 kN), 7φ10': 4.9 },
      ),
      ...expectedAll(
        'regression',
        { tolerance: 0.05, unit: 'kN' },
        { 'Pu, 3φ10': 32.2, 'Pu, 5φ10': 50.6, 'Pu, 7φ10': 65 },
      ),
    ],
  },
  {
    id: 'la-borderie',
    title: text('La Borderie’s stresses and damage', 'Tensões e dano de La Borderie'),
    run: () => ({
      ...envelopeAlong(STRESSES, LA_BORDERIE_A),
      ...strengthsOf(LA_BORDERIE_A),
      ...computedAlong(DAMAGE, (strain) => {
        const point = new MaterialPoint(lawOf(LA_BORDERIE_A));
        point.moveTo(strain / 1000);
        return Math.max(...point.state);
      }),
    }),
    values: [
      ...expectedAlong(STRESSES, 'regression', [1.7028, 0.4042, -22.246, -19.866], 0.001),
      ...expectedAlong(DAMAGE, 'regression', [0.6048, 0.91, 0.1005, 0.579], 0.001),
      ...expectedAll('regression', { tolerance: 0.001, unit: 'MPa' }, { ft: 3.536, fc: -26.02 }),
    ],
  },
]);
