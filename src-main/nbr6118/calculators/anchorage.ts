import { text } from '../../model/text';
import { term } from '../../model/working';
import { basicAnchorage, HOOK_FACTOR, lapLength } from '../anchorage';
import { calculator, fckInput } from './calculator';
import { usualMaterials } from './materials';

export const anchorage = calculator({
  title: text('Anchorage', 'Ancoragem'),
  help: text('A fully stressed CA-50 bar in tension.', 'Barra de CA-50 tracionada, com tensão plena.'),
  inputs: {
    diameter: { label: text('Bar size Ø', 'Bitola Ø'), quantity: 'diameter', min: 4, max: 40, example: 12.5 },
    fck: fckInput,
    bond: {
      label: text('Bond', 'Aderência'),
      options: { good: text('Good', 'Boa'), poor: text('Poor', 'Má') },
      example: 'good',
    },
  },
  run({ diameter, fck, bond }) {
    const bar = { diameter, bond, ...usualMaterials(fck) };
    const lb = basicAnchorage(bar);
    const hooked = {
      ...term('ℓ_{b,nec}', HOOK_FACTOR * lb.value, 'length'),
      label: text('With a hook', 'Com gancho'),
      clause: '9.4.2.5',
      formula: '0.7·ℓ_{b}',
    };
    const lap = {
      ...term('ℓ_{0t}', lapLength(bar), 'length'),
      label: text('Lap of all the bars at once', 'Traspasse de todas as barras'),
      clause: '9.5.2.2',
      formula: '2·ℓ_{b}',
    };
    // 9.5.2 allows no laps above 32 mm.
    const outputs = { lb, lbHooked: hooked, ...(diameter <= 0.032 && { lap }) };
    return { outputs, working: [bar.concrete.working[1], ...Object.values(outputs)] };
  },
});
