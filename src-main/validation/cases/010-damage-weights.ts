import { MazarsDamage } from '../../engine/materials/mazars-damage';
import { text } from '../../model/text';
import { cases, expectedAll } from '../case';

export default cases('010', [
  {
    id: 'damage-weights',
    title: text('Weights of tension and compression at a point', 'Pesos de tração e compressão em um ponto'),
    run() {
      const curves = { nu: 0.2, ed0: 7e-5, At: 0.995, Bt: 8000, Ac: 0.85, Bc: 1620 };
      const weight = new MazarsDamage(curves).tensionWeight(10, -20);
      return { αT: weight, αC: 1 - weight };
    },
    values: expectedAll('published', { absolute: 1e-4 }, { αT: 0.4545, αC: 0.5455 }),
  },
]);
