import { text } from '../../model/text';
import { term } from '../../model/working';
import { momentShift, shearSteps, stirrupLimits, strutCheck } from '../beam-shear';
import { calculator, fckInput, sizeInput } from './calculator';
import { usualMaterials } from './materials';

export const shear = calculator({
  title: text('Shear', 'Força cortante'),
  help: text(
    'Upright CA-50 stirrups, all legs together. Giving the angle of the struts selects model II.',
    'Estribos verticais de CA-50, somados todos os ramos. Informar o ângulo das bielas seleciona o modelo II.',
  ),
  inputs: {
    b: sizeInput(text('Width bw', 'Largura bw'), 0.2),
    d: sizeInput(text('Effective depth d', 'Altura útil d'), 0.45),
    fck: fckInput,
    Vd: {
      label: text('Design shear Vd', 'Cortante de cálculo Vd'),
      quantity: 'force',
      min: 0,
      max: 1e6,
      example: 150,
    },
    theta: {
      label: text('Angle of the struts θ', 'Ângulo das bielas θ'),
      quantity: 'angle',
      min: 30,
      max: 45,
      blank: text('model I', 'modelo I'),
    },
  },
  run({ b, d, fck, Vd, theta }) {
    const { concrete, steel } = usualMaterials(fck);
    const web = { b, d, concrete, theta };
    const struts = strutCheck(Vd, web);
    const [Vc, needed, least] = shearSteps(Vd, web, steel);
    return {
      outputs: {
        Asw: {
          ...term('A_{sw}/s', Math.max(needed.value, least.value), 'steelPerMetre'),
          label: text('Stirrups to provide', 'Estribos a adotar'),
        },
        VRd2: { ...struts.limit, label: text('Resistance of the struts', 'Resistência das bielas') },
        Vc,
        AswCalc: needed,
        AswMin: least,
        sMax: {
          ...term('s_{max}', stirrupLimits(Vd, web).along, 'length'),
          label: text('Largest spacing', 'Espaçamento máximo'),
        },
        al: {
          ...term('a_{ℓ}', momentShift(Vd, web), 'length'),
          label: text('Shift of the moments', 'Decalagem'),
        },
      },
      working: [struts, Vc, needed, least],
    };
  },
});
