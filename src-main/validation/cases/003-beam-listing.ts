import { text } from '../../model/text';
import { CM2, MPA } from '../../model/units';
import { bendingSteel, minimumBeamSteel, minimumMoment, type Bending } from '../../nbr6118/beam-flexure';
import { minimumWebRatio, shearSteel, strutShear } from '../../nbr6118/beam-shear';
import { usualMaterials } from '../../nbr6118/calculators/materials';
import { cases, expectedAll } from '../case';

// The listings print characteristic moments in tf, and neither fck nor d: those below are inferred from VRd2 and Mmin.
const LOAD_FACTOR = 1.4;
const TONNE = 10;

const bendingOf = (section: Bending['section'], d: number, fck: number): Bending => ({
  section,
  d,
  dPrime: section.h - d,
  limit: 0.45,
  ...usualMaterials(fck * MPA),
});
const steelFor = (moment: number, bending: Bending): number =>
  bendingSteel(LOAD_FACTOR * TONNE * moment, bending).tension / CM2;
const listedMinimum = ({ section, concrete }: Bending): number =>
  (100 * minimumMoment(section, concrete)) / LOAD_FACTOR / TONNE;

export default cases('003', [
  {
    id: 'beam-28x44',
    title: text('Listed T beam, 28 × 44, C30', 'Viga T da listagem, 28 × 44, C30'),
    run() {
      const [size, flange] = [
        { b: 0.28, h: 0.44 },
        { width: 0.62, thickness: 0.14 },
      ];
      const sagging = bendingOf({ ...size, compressed: flange }, 0.4, 30);
      const hogging = bendingOf({ ...size, stretched: flange }, 0.4, 30);
      const { concrete, steel, d } = sagging;
      const web = { b: size.b, d, concrete };
      return {
        VRd2: strutShear(web) / TONNE,
        Asw: shearSteel(4.87 * TONNE, web, steel) / CM2,
        'Asw,min': (minimumWebRatio(concrete, steel) * size.b) / CM2,
        'As−': steelFor(4.6, hogging),
        'As+': steelFor(3.5, sagging),
        'Mmin−': listedMinimum(hogging),
        'Mmin+': listedMinimum(sagging),
      };
    },
    values: [
      ...expectedAll('published', { absolute: 0.005, unit: 'tf' }, { VRd2: 57.02 }),
      ...expectedAll('published', { absolute: 0.05, unit: 'cm²/m' }, { Asw: 0, 'Asw,min': 3.2 }),
      ...expectedAll('published', { tolerance: 0.03, unit: 'cm²' }, { 'As−': 3.97, 'As+': 2.92 }),
      ...expectedAll('published', { tolerance: 0.01, unit: 'tf·cm' }, { 'Mmin−': 344, 'Mmin+': 235 }),
    ],
  },
  {
    id: 'beam-14x35',
    title: text('Listed beam against soil, 14 × 35, C25', 'Viga da listagem sobre o solo, 14 × 35, C25'),
    run() {
      const bending = bendingOf({ b: 0.14, h: 0.35 }, 0.31, 25);
      return { 'As−': steelFor(0.9, bending), 'As,min': minimumBeamSteel(bending).value / CM2 };
    },
    values: expectedAll('published', { tolerance: 0.03, unit: 'cm²' }, { 'As−': 0.98, 'As,min': 0.74 }),
  },
]);
