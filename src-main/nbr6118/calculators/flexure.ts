import { text } from '../../model/text';
import { check, term } from '../../model/working';
import { beamDuctility, bendingSteel, bendingSteps, minimumBeamSteel } from '../beam-flexure';
import { MAXIMUM_STEEL_RATIO } from '../flexure';
import { calculator, fckInput, refuseInput, sizeInput } from './calculator';
import { usualMaterials } from './materials';

const length = { quantity: 'length', min: 0.01, max: 10 } as const;
const noFlange = text('no flange', 'sem mesa');

export const flexure = calculator({
  title: text('Flexure', 'Flexão simples'),
  help: text(
    'A rectangular or T section in CA-50. Compression steel is added once x/d reaches its limit.',
    'Seção retangular ou T, em CA-50. A armadura de compressão entra quando x/d chega ao limite.',
  ),
  inputs: {
    b: sizeInput(text('Width bw', 'Largura bw'), 0.2),
    h: sizeInput(text('Depth h', 'Altura h'), 0.5),
    d: sizeInput(text('Effective depth d', 'Altura útil d'), 0.45),
    fck: fckInput,
    Md: {
      label: text('Design moment Md', 'Momento de cálculo Md'),
      quantity: 'beamMoment',
      min: 0,
      max: 1e6,
      example: 100,
    },
    dPrime: {
      ...length,
      label: text('Depth of the top bars d′', 'Profundidade d′'),
      blank: text('h − d', 'h − d'),
    },
    bf: { ...length, label: text('Width of the flange bf', 'Largura da mesa bf'), blank: noFlange },
    hf: { ...length, label: text('Thickness of the flange hf', 'Espessura da mesa hf'), blank: noFlange },
    delta: {
      label: text('Redistribution δ', 'Redistribuição δ'),
      quantity: 'ratio',
      min: 0.75,
      max: 1,
      blank: text('1', '1'),
    },
  },
  run({ b, h, d, fck, Md, dPrime = h - d, bf, hf, delta }) {
    if (d >= h) refuseInput('d', text('d must be less than h.', 'd deve ser menor que h.'));
    if ((bf === undefined) !== (hf === undefined))
      refuseInput(bf ? 'hf' : 'bf', text('A flange needs both bf and hf.', 'A mesa pede bf e hf.'));
    if (bf && bf < b) refuseInput('bf', text('bf must be at least b.', 'bf deve ser no mínimo b.'));
    if (hf && hf >= h) refuseInput('hf', text('hf must be less than h.', 'hf deve ser menor que h.'));
    const { concrete, steel } = usualMaterials(fck);
    const ductility = beamDuctility(concrete, delta);
    const section = { b, h, compressed: bf && hf ? { width: bf, thickness: hf } : undefined };
    const bending = { section, d, dPrime, concrete, steel, limit: ductility.value };
    const { x, tension, compression } = bendingSteel(Md, bending);
    if (compression === Infinity) {
      refuseInput(
        'dPrime',
        text(
          'The moment needs compression steel, but d′ lies below the neutral axis.',
          'O momento pede armadura de compressão, mas d′ fica abaixo da linha neutra.',
        ),
      );
    }
    const least = minimumBeamSteel(bending);
    const area = Math.max(tension, least.value);
    const steps = bendingSteps(Md, bending);
    const gross = b * h + ((bf ?? b) - b) * (hf ?? 0);
    return {
      outputs: {
        As: {
          ...term('A_{s}', area, 'steelArea'),
          label: text('Tension steel to provide', 'Armadura de tração a adotar'),
        },
        AsPrime: {
          ...term('A′_{s}', compression, 'steelArea'),
          label: text('Compression steel', 'Armadura de compressão'),
        },
        x: {
          ...term('x', x, 'length'),
          label: text('Depth of the neutral axis', 'Profundidade da linha neutra'),
        },
        AsCalc: steps[0],
        AsMin: least,
      },
      working: [
        concrete.working[0],
        ductility,
        ...steps,
        least,
        check(
          'steel-maximum',
          text('Maximum steel', 'Armadura máxima'),
          '17.3.5.2.4',
          term('A_{s} + A′_{s}', area + compression, 'steelArea'),
          term('4 %·A_{c}', MAXIMUM_STEEL_RATIO * gross, 'steelArea'),
        ),
      ],
    };
  },
});
