import { text } from '../text';
import { choice, derived, flag, number } from './criterion';
import { oldDetailing } from './simplified-detailing';

// The options of the simplified process of TQS. Every default follows NBR 6118:2014; the rest reproduce old results.

export const simplified = {
  process: choice({
    label: text('Process for the moments', 'Processo de cálculo dos momentos'),
    help: text(
      'The plastic methods serve solid slabs supported on four sides; the others stay elastic. Service checks keep the elastic moments.',
      'Os métodos plásticos valem para lajes maciças apoiadas nos quatro lados; as demais seguem elásticas. As verificações de serviço usam os momentos elásticos.',
    ),
    scope: 'floor',
    clause: '14.7.4',
    legacyKey: 'KL9',
    options: {
      elastic: text('Elastic', 'Elástico'),
      modified: text('Modified elastic', 'Elástico modificado'),
      'plastic-1': text('Plastic I (Rocha)', 'Plástico I (Rocha)'),
      'plastic-2': text('Plastic II (Rocha)', 'Plástico II (Rocha)'),
      'plastic-3': text('Plastic III (Santos)', 'Plástico III (Santos)'),
    },
    default: 'elastic',
  }),
  hoggingFactor: number({
    label: text('Factor on hogging moments', 'Fator dos momentos negativos'),
    help: text(
      'In the modified elastic process and in plastic method III. Cantilevers keep their moments.',
      'No processo elástico modificado e no método plástico III. Os balanços mantêm seus momentos.',
    ),
    scope: 'floor',
    legacyKey: 'ENGPAR',
    quantity: 'ratio',
    min: 0.3,
    max: 1,
    default: 0.714,
  }),
  momentRatio: derived({
    label: text('Ratio μ of the plastic moments', 'Relação μ entre os momentos plásticos'),
    help: text(
      'The sagging moment along the long span over that along the short one. Left empty, it is the elastic ratio.',
      'Momento positivo do vão maior sobre o do vão menor. Em branco, vale a relação elástica.',
    ),
    scope: 'element',
    quantity: 'ratio',
    min: 0.1,
    max: 1.5,
  }),
  spanFactor: number({
    label: text('Factor on ℓx for plastic deflection', 'Redutor de ℓx na flecha plástica'),
    help: text(
      'The plastic methods find the deflection with every edge pinned, on the short span times this factor.',
      'Os métodos plásticos calculam a flecha com todos os bordos apoiados, com o vão menor multiplicado por este fator.',
    ),
    scope: 'element',
    legacyKey: 'REDLX',
    quantity: 'ratio',
    min: 0.5,
    max: 1,
    default: 1,
  }),
  poisson: number({
    label: text('Poisson’s ratio of the plate', 'Coeficiente de Poisson da placa'),
    help: text(
      'The standard has 0.2. Old tables were made with 0.15 or 0.',
      'A norma adota 0,2. Há tabelas antigas feitas com 0,15 ou 0.',
    ),
    scope: 'floor',
    clause: '14.7.3',
    quantity: 'ratio',
    min: 0,
    max: 0.2,
    default: 0.2,
  }),
  spreadLoads: flag({
    label: text('Spread local loads over the slab', 'Distribuir as cargas locais na laje'),
    help: text(
      'Point, line and area loads become a uniform one with the same total or, on a cantilever, the same root moment.',
      'Cargas concentradas, lineares e parciais viram uma uniforme de mesmo total ou, no balanço, de mesmo momento no apoio.',
    ),
    scope: 'element',
    default: false,
  }),
  deflection: choice({
    label: text('Check of deflection', 'Verificação da flecha'),
    help: text(
      'The old one takes the elastic deflection under the whole load, against ℓ/300, or ℓ/150 on a cantilever.',
      'A antiga compara a flecha elástica sob a carga total com ℓ/300, ou ℓ/150 nos balanços.',
    ),
    scope: 'floor',
    clause: '13.3',
    options: { standard: text('NBR 6118', 'NBR 6118'), nb1: text('NB-1/78', 'NB-1/78') },
    default: 'standard',
  }),
  shear: choice({
    label: text('Check of shear', 'Verificação do cisalhamento'),
    help: text(
      'The rule that says whether a slab or rib may go without links.',
      'A regra que dispensa a laje ou a nervura de estribos.',
    ),
    scope: 'floor',
    clause: '19.4.1',
    legacyKey: 'KL17',
    options: {
      standard: text('NBR 6118', 'NBR 6118'),
      nb1: text('NB-1/78', 'NB-1/78'),
      nbr7197: text('NBR 7197', 'NBR 7197'),
    },
    default: 'standard',
  }),
  concreteShare: choice({
    label: text('Concrete’s share τc of the shear', 'Parcela τc do concreto no cisalhamento'),
    help: text('For links by the old checks.', 'Para os estribos das verificações antigas.'),
    scope: 'floor',
    legacyKey: 'K50',
    options: {
      steel: text('By the steel ratio', 'Conforme a taxa de armadura'),
      strength: text('By fck alone', 'Só conforme o fck'),
    },
    default: 'steel',
  }),
  lightLinks: flag({
    label: text('Least links of 0.10 %', 'Estribo mínimo de 0,10 %'),
    help: text('In place of 0.14 %, in the old checks.', 'Em vez de 0,14 %, nas verificações antigas.'),
    scope: 'floor',
    legacyKey: 'K40',
    default: false,
  }),
  ...oldDetailing,
};
