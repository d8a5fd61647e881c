import { text } from '../text';
import { barTable, choice, derived, flag, number } from './criterion';

export const standard = {
  edition: choice({
    label: text('Edition of NBR 6118', 'Edição da NBR 6118'),
    help: text(
      '2023 lowers the stress block above C40 (ηc) and revises fct,m above C50. Both changes come from secondary sources: check them against your copy.',
      'A de 2023 reduz o bloco de tensões acima de C40 (ηc) e revê fct,m acima de C50. As duas mudanças vêm de fontes secundárias: confira no seu exemplar.',
    ),
    scope: 'project',
    options: { '2014': text('2014', '2014'), '2023': text('2023', '2023') },
    default: '2014',
  }),
};

export const concrete = {
  fck: number({
    label: text('Characteristic strength fck', 'Resistência característica fck'),
    help: text(
      'The concrete class, from C20 to C90. A lower one serves only to reproduce an old result, and fails 7.4.2.',
      'A classe do concreto, de C20 a C90. Abaixo disso só serve para reproduzir um resultado antigo, e não atende a 7.4.2.',
    ),
    scope: 'element',
    clause: '8.2.1',
    quantity: 'stress',
    min: 13.5,
    max: 90,
    default: 25,
  }),
  alphaE: number({
    label: text('Aggregate factor αE', 'Fator do agregado αE'),
    help: text(
      '1.2 for basalt and diabase, 1.0 for granite and gneiss, 0.9 for limestone, 0.7 for sandstone.',
      '1,2 para basalto e diabásio, 1,0 para granito e gnaisse, 0,9 para calcário, 0,7 para arenito.',
    ),
    scope: 'element',
    clause: '8.2.8',
    quantity: 'ratio',
    min: 0.7,
    max: 1.2,
    default: 1,
  }),
  Ecs: derived({
    label: text('Secant modulus Ecs', 'Módulo secante Ecs'),
    help: text(
      'A tested value. Left empty, it follows from fck and αE.',
      'Valor de ensaio. Em branco, resulta de fck e αE.',
    ),
    scope: 'element',
    clause: '8.2.8',
    quantity: 'modulus',
    min: 10000,
    max: 60000,
  }),
  fctm: derived({
    label: text('Mean tensile strength fct,m', 'Resistência média à tração fct,m'),
    help: text(
      'A tested value. Left empty, it follows from fck.',
      'Valor de ensaio. Em branco, resulta de fck.',
    ),
    scope: 'element',
    clause: '8.2.5',
    quantity: 'stress',
    min: 1,
    max: 7,
  }),
  unitWeight: number({
    label: text('Unit weight', 'Peso específico'),
    help: text('Of reinforced concrete; it gives the self-weight.', 'Do concreto armado; dá o peso próprio.'),
    scope: 'floor',
    clause: '8.2.2',
    quantity: 'unitWeight',
    min: 20,
    max: 30,
    default: 25,
  }),
  gammaC: number({
    label: text('Partial factor γc', 'Coeficiente de ponderação γc'),
    help: text('1.4 for normal combinations.', '1,4 nas combinações normais.'),
    scope: 'project',
    clause: '12.4.1',
    quantity: 'ratio',
    min: 1,
    max: 2,
    default: 1.4,
  }),
};

const coverHelp = text(
  'To the outermost bar. Left empty, it is the value of table 7.2 for the exposure class.',
  'Até a barra mais externa. Em branco, vale o da tabela 7.2 para a classe de agressividade.',
);
const cover = { scope: 'element', clause: '7.4.7', quantity: 'length', min: 0.01, max: 0.08 } as const;

export const durability = {
  exposure: choice({
    label: text('Exposure class', 'Classe de agressividade ambiental'),
    help: text(
      'It sets the least covers, the least concrete class and the limit of crack width.',
      'Define os cobrimentos mínimos, a classe mínima do concreto e o limite de abertura de fissuras.',
    ),
    scope: 'element',
    clause: '6.4.2',
    options: {
      I: text('I – weak (rural)', 'I – fraca (rural)'),
      II: text('II – moderate (urban)', 'II – moderada (urbana)'),
      III: text('III – strong (marine, industrial)', 'III – forte (marinha, industrial)'),
      IV: text('IV – very strong (tidal splash)', 'IV – muito forte (respingos de maré)'),
    },
    default: 'II',
  }),
  strictControl: flag({
    label: text('Strict control of covers', 'Controle rigoroso dos cobrimentos'),
    help: text(
      'Takes 5 mm off the covers of the standard. The sheets then state the requirement.',
      'Reduz em 5 mm os cobrimentos da norma. As pranchas passam a trazer essa exigência.',
    ),
    scope: 'floor',
    clause: '7.4.7.4',
    default: false,
  }),
  slabCover: derived({
    ...cover,
    label: text('Cover of slabs, bottom face', 'Cobrimento das lajes, face inferior'),
    help: coverHelp,
    legacyKey: 'RECOBR',
  }),
  slabTopCover: derived({
    ...cover,
    label: text('Cover of slabs, top face', 'Cobrimento das lajes, face superior'),
    help: text(
      'Left empty, it is the value of table 7.2. Under a screed and a dry finish the standard allows 1.5 cm.',
      'Em branco, vale o da tabela 7.2. Sob contrapiso e revestimento seco a norma admite 1,5 cm.',
    ),
  }),
  beamCover: derived({
    ...cover,
    scope: 'floor',
    label: text('Cover of beams and columns', 'Cobrimento de vigas e pilares'),
    help: coverHelp,
  }),
};

export const steel = {
  Es: number({
    label: text('Modulus Es', 'Módulo de elasticidade Es'),
    help: text(
      'Used in cracked sections and crack widths.',
      'Usado no estádio II e na abertura de fissuras.',
    ),
    scope: 'project',
    clause: '8.3.5',
    quantity: 'modulus',
    min: 190000,
    max: 220000,
    default: 210000,
  }),
  gammaS: number({
    label: text('Partial factor γs', 'Coeficiente de ponderação γs'),
    help: text('1.15 for normal combinations.', '1,15 nas combinações normais.'),
    scope: 'project',
    clause: '12.4.1',
    quantity: 'ratio',
    min: 1,
    max: 1.5,
    default: 1.15,
  }),
  bars: barTable({
    label: text('Bar table', 'Tabela de bitolas'),
    help: text(
      'The sizes that detailing may choose from, each with its steel and nominal mass.',
      'As bitolas que o detalhamento pode escolher, cada uma com seu aço e sua massa nominal.',
    ),
    scope: 'project',
    clause: '8.3.1',
    default: [
      { diameter: 5, grade: 'CA-60', mass: 0.154, use: false },
      { diameter: 6.3, grade: 'CA-50', mass: 0.245, use: true },
      { diameter: 8, grade: 'CA-50', mass: 0.395, use: true },
      { diameter: 10, grade: 'CA-50', mass: 0.617, use: true },
      { diameter: 12.5, grade: 'CA-50', mass: 0.963, use: true },
      { diameter: 16, grade: 'CA-50', mass: 1.578, use: true },
      { diameter: 20, grade: 'CA-50', mass: 2.466, use: true },
    ],
  }),
};
