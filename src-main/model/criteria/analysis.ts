import { text } from '../text';
import { choice, number } from './criterion';

const loadFactor = {
  scope: 'floor',
  clause: '11.7.1',
  quantity: 'ratio',
  min: 1,
  max: 2,
  default: 1.4,
} as const;
const reduction = { scope: 'element', clause: '11.7.1', quantity: 'ratio', min: 0, max: 1 } as const;

export const loads = {
  gammaG: number({
    ...loadFactor,
    label: text('Factor on permanent loads γg', 'Ponderação das cargas permanentes γg'),
    help: text('In the normal ultimate combination.', 'Na combinação última normal.'),
  }),
  gammaQ: number({
    ...loadFactor,
    label: text('Factor on live loads γq', 'Ponderação das cargas acidentais γq'),
    help: text('In the normal ultimate combination.', 'Na combinação última normal.'),
  }),
  psi1: number({
    ...reduction,
    label: text('Frequent factor ψ1', 'Fator de combinação frequente ψ1'),
    help: text(
      'For crack widths: 0.4 in dwellings, 0.6 in offices, 0.7 in libraries and garages.',
      'Para a abertura de fissuras: 0,4 em residências, 0,6 em escritórios, 0,7 em bibliotecas e garagens.',
    ),
    default: 0.4,
  }),
  psi2: number({
    ...reduction,
    label: text('Quasi-permanent factor ψ2', 'Fator de combinação quase permanente ψ2'),
    help: text(
      'For deflections: 0.3 in dwellings, 0.4 in offices, 0.6 in libraries and garages.',
      'Para as flechas: 0,3 em residências, 0,4 em escritórios, 0,6 em bibliotecas e garagens.',
    ),
    default: 0.3,
  }),
};

export const analysis = {
  method: choice({
    label: text('Method for slabs', 'Processo de cálculo das lajes'),
    help: text(
      'The elastic process takes each slab as a rectangular plate on rigid supports, fixed in its neighbours. The method of Araújo pins every slab and suits the usual, flexible beams.',
      'O processo elástico trata cada laje como placa retangular sobre apoios rígidos, engastada nas vizinhas. O método de Araújo apoia todas as lajes e serve para as vigas usuais, flexíveis.',
    ),
    scope: 'floor',
    legacyKey: 'KL9',
    options: {
      simplified: text('Simplified elastic', 'Simplificado elástico'),
      'flexible-beams': text('Flexible beams (Araújo)', 'Vigas flexíveis (Araújo)'),
    },
    default: 'simplified',
  }),
  fixity: choice({
    label: text('Fixity between slabs', 'Engastamento entre lajes'),
    help: text(
      'Automatic fixes an edge that continues into a neighbour along two thirds of its length. Each slab can override its own edges.',
      'O automático engasta o bordo que tem continuidade em dois terços do comprimento. Cada laje pode impor os seus bordos.',
    ),
    scope: 'floor',
    legacyKey: 'KL1',
    options: { auto: text('Automatic', 'Automático'), pinned: text('All pinned', 'Todas apoiadas') },
    default: 'auto',
  }),
  maxStep: number({
    label: text('Largest step with continuity', 'Desnível máximo com continuidade'),
    help: text(
      'Slabs whose top faces differ by more do not fix each other. The step is taken off the effective depth.',
      'Lajes cujas faces superiores diferem mais que isso não se engastam. O desnível é descontado da altura útil.',
    ),
    scope: 'floor',
    quantity: 'length',
    min: 0,
    max: 0.1,
    default: 0.03,
  }),
  balancing: choice({
    label: text('Balancing of hogging moments', 'Compatibilização dos momentos negativos'),
    help: text(
      'The moment adopted on an edge between two fixed slabs. Half of any fall is added to the sagging moment.',
      'O momento adotado no bordo entre duas lajes engastadas. Metade da redução é somada ao momento positivo.',
    ),
    scope: 'floor',
    clause: '14.7.6.2',
    options: {
      mean: text('Mean, at least 80 % of the larger', 'Média, no mínimo 80 % do maior'),
      largest: text('The larger', 'O maior'),
    },
    default: 'mean',
  }),
  loadAge: number({
    label: text('Age at loading t0, in months', 'Idade no carregamento t0, em meses'),
    help: text(
      'When the long-term load starts to act. An earlier age gives more creep.',
      'Quando a carga de longa duração começa a atuar. Quanto mais cedo, maior a fluência.',
    ),
    scope: 'floor',
    clause: '17.3.2.1.2',
    quantity: 'months',
    min: 0.1,
    max: 24,
    default: 1,
  }),
  creep: number({
    label: text('Creep coefficient φ', 'Coeficiente de fluência φ'),
    help: text(
      'Used by the flexible-beams method, which also estimates the final deflection as (1 + φ) times the elastic one.',
      'Usado pelo método das vigas flexíveis, que também estima a flecha final como (1 + φ) vezes a elástica.',
    ),
    scope: 'floor',
    clause: '8.2.11',
    quantity: 'ratio',
    min: 0,
    max: 5,
    default: 2.5,
  }),
  beamTorsion: number({
    label: text('Torsional stiffness of beams', 'Rigidez à torção das vigas'),
    help: text(
      'The fraction of the elastic value that the beam grillage keeps.',
      'A fração do valor elástico que a grelha de vigas mantém.',
    ),
    scope: 'floor',
    clause: '14.6.6.2',
    quantity: 'ratio',
    min: 0.001,
    max: 1,
    default: 0.15,
  }),
  columnFixity: number({
    label: text('Bending stiffness of columns', 'Rigidez à flexão dos pilares'),
    help: text(
      'The fraction of 4EI/l with which each storey of a column restrains the beams. The least value is in effect a pin.',
      'A fração de 4EI/l com que cada lance do pilar restringe as vigas. O valor mínimo equivale a uma rótula.',
    ),
    scope: 'floor',
    quantity: 'ratio',
    min: 0.001,
    max: 1,
    default: 1,
  }),
};
