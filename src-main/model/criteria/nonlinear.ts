import { text, type Text } from '../text';
import { analysis } from './analysis';
import { choice, derived, number, type NumberCriterion } from './criterion';

const age = (label: Text, help: Text, days: number): NumberCriterion<number> =>
  number({ label, help, scope: 'floor', quantity: 'count', min: 3, max: 1000, default: days });

const notBefore = text(
  'In days after casting. No load comes before the striking.',
  'Em dias após a concretagem. Nenhuma carga entra antes da retirada do escoramento.',
);

export const nonlinear = {
  model: choice({
    label: text('Law of the concrete', 'Modelo do concreto'),
    help: text(
      'For the service runs. Collapse always uses Araújo’s concrete under the safe rule.',
      'Para as análises em serviço. A ruína usa sempre o concreto de Araújo com a regra segura.',
    ),
    scope: 'floor',
    options: {
      layered: text('Araújo: tension between cracks', 'Araújo: tração entre fissuras'),
      mazars: text('Mazars damage', 'Dano de Mazars'),
    },
    default: 'layered',
  }),
  cracks: choice({
    label: text('Direction of cracks', 'Direção das fissuras'),
    help: text(
      'In Araújo’s concrete, a crack follows the principal strains or keeps the direction in which it formed.',
      'No concreto de Araújo, a fissura acompanha as deformações principais ou mantém a direção em que surgiu.',
    ),
    scope: 'floor',
    options: { rotating: text('Rotating', 'Rotativa'), fixed: text('Fixed', 'Fixa') },
    default: 'rotating',
  }),
  modulus: choice({
    label: text('First modulus of the concrete', 'Módulo inicial do concreto'),
    help: text(
      'The standard asks for Ecs in deflections. Araújo uses the tangent modulus of MC90, about 30 % higher.',
      'A norma pede Ecs nas flechas. Araújo usa o módulo tangente do MC90, cerca de 30 % maior.',
    ),
    scope: 'floor',
    clause: '17.3.2.1',
    options: {
      secant: text('Ecs', 'Ecs'),
      tangent: text('Eci', 'Eci'),
      mc90: text('Ec of MC90', 'Ec do MC90'),
    },
    default: 'secant',
  }),
  beamStiffness: derived({
    label: text('Factor β of elastic beams', 'Fator β das vigas elásticas'),
    help: text(
      'Given, beams are elastic with β·Ecs and do not creep, crack or yield. Left out, they are sections of fibres with their drawn bars.',
      'Se informado, as vigas são elásticas com β·Ecs, sem fluência, fissuração ou escoamento. Em branco, são seções de fibras com as barras desenhadas.',
    ),
    scope: 'element',
    quantity: 'ratio',
    min: 0.05,
    max: 10,
  }),
  fillerModulus: number({
    label: text('Modulus of the fillers', 'Módulo dos enchimentos'),
    help: text(
      'Of blocks bonded between two-way ribs, which stiffen the slab in service. Zero leaves them out.',
      'De blocos aderidos entre nervuras bidirecionais, que enrijecem a laje em serviço. Zero os despreza.',
    ),
    scope: 'element',
    quantity: 'modulus',
    min: 0,
    max: 15000,
    default: 0,
  }),
  time: choice({
    label: text('Creep and shrinkage', 'Fluência e retração'),
    help: text(
      'A given φ acts on the whole load, with no stages and no shrinkage.',
      'O φ informado atua sobre toda a carga, sem etapas e sem retração.',
    ),
    scope: 'floor',
    clause: 'A.2',
    options: {
      nbr6118: text('NBR 6118, annex A', 'NBR 6118, anexo A'),
      mc90: text('CEB-FIP MC90', 'CEB-FIP MC90'),
      given: text('Given φ', 'φ informado'),
    },
    default: 'nbr6118',
  }),
  creep: number({
    label: text('Given creep coefficient φ', 'Coeficiente de fluência informado φ'),
    help: text(
      'Used when creep and shrinkage are set to a given φ.',
      'Usado quando fluência e retração estão em “φ informado”.',
    ),
    scope: 'floor',
    quantity: 'ratio',
    min: 0,
    max: 6,
    default: 2.5,
  }),
  humidity: number({
    label: text('Relative humidity, in per cent', 'Umidade relativa, em porcentagem'),
    help: text('The yearly mean around the floor.', 'A média anual no ambiente do pavimento.'),
    scope: 'floor',
    clause: 'A.2.2.3',
    quantity: 'count',
    min: 40,
    max: 90,
    default: 75,
  }),
  cement: choice({
    label: text('Cement', 'Cimento'),
    help: text('It sets how fast the concrete hardens.', 'Define a velocidade de endurecimento do concreto.'),
    scope: 'floor',
    clause: '12.3.3',
    options: {
      slow: text('CP III or CP IV', 'CP III ou CP IV'),
      normal: text('CP I or CP II', 'CP I ou CP II'),
      rapid: text('CP V-ARI', 'CP V-ARI'),
    },
    default: 'normal',
  }),
  strikingAge: age(
    text('Age at striking, in days', 'Idade na retirada do escoramento, em dias'),
    text('The floor then takes its own weight.', 'O pavimento passa a suportar o peso próprio.'),
    28,
  ),
  masonryAge: age(
    text('Age at the masonry, in days', 'Idade na execução da alvenaria, em dias'),
    notBefore,
    60,
  ),
  finishesAge: age(text('Age at the finishes, in days', 'Idade nos revestimentos, em dias'), notBefore, 120),
  useAge: age(text('Age at first use, in days', 'Idade no início do uso, em dias'), notBefore, 365),
  crackingLoad: choice({
    label: text('Largest load in service', 'Maior carga em serviço'),
    help: text(
      'It acts once, when use begins, and its cracks stay.',
      'Atua uma vez, no início do uso, e suas fissuras permanecem.',
    ),
    scope: 'floor',
    options: {
      quasiPermanent: text('Quasi-permanent', 'Quase permanente'),
      frequent: text('Frequent', 'Frequente'),
      characteristic: text('Rare', 'Rara'),
    },
    default: 'quasiPermanent',
  }),
  criticalFrequency: derived({
    label: text('Critical frequency', 'Frequência crítica'),
    help: text(
      'Gyms 8, dance halls 7, footbridges 4.5, offices 4, halls with seats 3.5, or that of a machine. Left out, a floor too low for offices gets only a warning.',
      'Academias 8, salões de dança 7, passarelas 4,5, escritórios 4, salas com cadeiras fixas 3,5, ou a de uma máquina. Em branco, o pavimento que não atende a escritórios recebe só um aviso.',
    ),
    scope: 'floor',
    clause: '23.3',
    quantity: 'frequency',
    min: 1,
    max: 100,
  }),
  meshSize: derived({
    label: text('Size of the finite elements', 'Tamanho dos elementos finitos'),
    help: text(
      'Of this check alone. Left out, it is that of the plate method.',
      'Só desta verificação. Em branco, é o do processo por elementos finitos.',
    ),
    scope: 'floor',
    quantity: 'length',
    min: analysis.meshSize.min,
    max: analysis.meshSize.max,
  }),
  layers: number({
    label: text('Layers of concrete', 'Camadas de concreto'),
    help: text(
      'Through a slab or a beam; rounded to an even number.',
      'Na altura de laje ou viga; arredondado para número par.',
    ),
    scope: 'floor',
    quantity: 'count',
    min: 6,
    max: 40,
    default: 10,
  }),
  steps: number({
    label: text('Load steps', 'Passos de carga'),
    help: text(
      'Up to the quasi-permanent load. A step that does not converge is cut.',
      'Até a carga quase permanente. O passo que não converge é subdividido.',
    ),
    scope: 'floor',
    quantity: 'count',
    min: 1,
    max: 40,
    default: 4,
  }),
};
