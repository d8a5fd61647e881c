import { text } from '../text';
import { choice, derived, flag, number } from './criterion';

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
      'Finite elements and the grillage analyse any floor whole, with its beams and columns. The simplified process takes each slab as a rectangular plate on rigid supports, fixed in its neighbours. The method of Araújo pins every slab and suits the usual, flexible beams.',
      'Os elementos finitos e a grelha analisam qualquer pavimento por inteiro, com vigas e pilares. O processo simplificado trata cada laje como placa retangular sobre apoios rígidos, engastada nas vizinhas. O método de Araújo apoia todas as lajes e serve para as vigas usuais, flexíveis.',
    ),
    scope: 'floor',
    options: {
      plate: text('Finite elements', 'Elementos finitos'),
      grillage: text('Equivalent grillage', 'Grelha equivalente'),
      simplified: text('Simplified', 'Simplificado'),
      'flexible-beams': text('Flexible beams (Araújo)', 'Vigas flexíveis (Araújo)'),
    },
    default: 'plate',
  }),
  meshSize: derived({
    label: text('Mesh size', 'Tamanho da malha'),
    help: text(
      'The side of the finite elements, or the spacing of the grillage. Left empty, it follows each slab’s span and gives converged values.',
      'O lado dos elementos finitos, ou o espaçamento da grelha. Em branco, acompanha o vão de cada laje e dá valores convergidos.',
    ),
    scope: 'floor',
    quantity: 'length',
    min: 0.02,
    max: 5,
  }),
  beamFlanges: flag({
    label: text('Beams work with the slab as a flange', 'Vigas com mesa colaborante'),
    help: text(
      'In finite elements and the grillage, a beam has the inertia of its T or L section. When off, only of its rectangle.',
      'Nos elementos finitos e na grelha, a viga tem a inércia da seção T ou L. Desligado, só a do retângulo.',
    ),
    scope: 'element',
    clause: '14.6.2.2',
    default: true,
  }),
  gridTorsion: number({
    label: text('Torsional stiffness of the grillage', 'Rigidez à torção da grelha'),
    help: text(
      'The fraction of b·h³/6 that the bars of a slab keep. Less torsion gives larger bending moments and deflections.',
      'A fração de b·h³/6 que as barras da laje mantêm. Com menos torção, crescem os momentos fletores e as flechas.',
    ),
    scope: 'element',
    quantity: 'ratio',
    min: 0.01,
    max: 1,
    default: 1,
  }),
  negligibleHogging: number({
    label: text('Hogging moment that needs no bars', 'Momento negativo que dispensa armadura'),
    help: text(
      'In finite elements and the grillage, as a fraction of fctd·h²/6; plain concrete resists 0.7. With zero, top bars cover every trace of hogging and twist.',
      'Nos elementos finitos e na grelha, em fração de fctd·h²/6; o concreto simples resiste a 0,7. Com zero, os negativos cobrem qualquer vestígio de momento negativo ou volvente.',
    ),
    scope: 'element',
    clause: '24.5.2',
    quantity: 'ratio',
    min: 0,
    max: 0.7,
    default: 0.5,
  }),
  zoneWorth: number({
    label: text('Steel worth one zone fewer', 'Aço que compensa uma região a menos'),
    help: text(
      'Two zones of top or extra bars become one if that adds less steel than this. More gives a simpler drawing.',
      'Duas regiões de negativos ou de reforço viram uma se isso acrescentar menos aço que este valor. Quanto maior, mais simples o desenho.',
    ),
    scope: 'floor',
    quantity: 'mass',
    min: 1,
    max: 200,
    default: 12,
  }),
  fixity: choice({
    label: text('Fixity between slabs', 'Engastamento entre lajes'),
    help: text(
      'In the simplified process, automatic fixes an edge that continues into a neighbour along two thirds of its length. Each slab can override its own edges.',
      'No processo simplificado, o automático engasta o bordo que tem continuidade em dois terços do comprimento. Cada laje pode impor os seus bordos.',
    ),
    scope: 'floor',
    legacyKey: 'KL1',
    options: { auto: text('Automatic', 'Automático'), pinned: text('All pinned', 'Todas apoiadas') },
    default: 'auto',
  }),
  maxStep: number({
    label: text('Largest step with continuity', 'Desnível máximo com continuidade'),
    help: text(
      'Top bars do not cross a larger step, and in the simplified process the slabs do not fix each other. A smaller step is taken off the effective depth.',
      'Os negativos não atravessam desnível maior, e no processo simplificado as lajes não se engastam. Um desnível menor é descontado da altura útil.',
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
      'The fraction of the elastic value that beams keep in the analysis.',
      'A fração do valor elástico que as vigas mantêm na análise.',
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
      'The fraction of 4EI/l with which each storey of a column restrains the floor. The least value is in effect a pin.',
      'A fração de 4EI/l com que cada lance do pilar restringe o pavimento. O valor mínimo equivale a uma rótula.',
    ),
    scope: 'floor',
    quantity: 'ratio',
    min: 0.001,
    max: 1,
    default: 1,
  }),
};
