import { text } from '../text';
import { choice, derived, flag, number } from './criterion';

const length = { scope: 'element', quantity: 'length' } as const;

export const slabs = {
  use: choice({
    label: text('Use of the slab', 'Uso da laje'),
    help: text('It sets the least thickness.', 'Define a espessura mínima.'),
    scope: 'element',
    clause: '13.2.4.1',
    options: {
      roof: text('Roof', 'Cobertura'),
      floor: text('Floor', 'Piso'),
      cars: text('Vehicles up to 30 kN', 'Veículos até 30 kN'),
      trucks: text('Vehicles over 30 kN', 'Veículos acima de 30 kN'),
    },
    default: 'floor',
  }),
  steelDepth: derived({
    ...length,
    label: text('Imposed distance d′ = h − d', 'Distância imposta d′ = h − d'),
    help: text(
      'From the face to the centre of the bars, in every layer, to reproduce a hand calculation. Left empty, each layer has its real depth.',
      'Da face ao centro das barras, em todas as camadas, para reproduzir um cálculo manual. Em branco, cada camada tem sua altura útil real.',
    ),
    min: 0.015,
    max: 0.1,
  }),
  minSpacing: number({
    ...length,
    label: text('Least spacing', 'Espaçamento mínimo'),
    help: text(
      'Bars that would be closer give way to a larger size.',
      'Abaixo dele adota-se uma bitola maior.',
    ),
    min: 0.05,
    max: 0.15,
    default: 0.08,
  }),
  maxSpacing: number({
    ...length,
    label: text('Largest spacing of main bars', 'Espaçamento máximo da armadura principal'),
    help: text('Twice the thickness applies as well.', 'Vale também o limite de duas vezes a espessura.'),
    clause: '20.1',
    min: 0.15,
    max: 0.2,
    default: 0.2,
  }),
  maxSecondarySpacing: number({
    ...length,
    label: text('Largest spacing of secondary bars', 'Espaçamento máximo da armadura secundária'),
    help: text(
      'For distribution, edge and corner bars.',
      'Para as barras de distribuição, de borda e de canto.',
    ),
    clause: '20.1',
    min: 0.15,
    max: 0.33,
    default: 0.25,
  }),
  spacingStep: number({
    ...length,
    label: text('Spacing step', 'Módulo dos espaçamentos'),
    help: text(
      'Spacings are rounded down to a multiple of it.',
      'Os espaçamentos são arredondados para um múltiplo dele.',
    ),
    min: 0.005,
    max: 0.05,
    default: 0.01,
  }),
  bottomEnd: choice({
    label: text('Ends of bottom bars', 'Pontas das barras inferiores'),
    help: text(
      'How far they run into a support. They always pass its axis by 4 cm and its face by 10 diameters, or take a hook.',
      'Até onde entram no apoio. Sempre passam 4 cm do eixo e 10 diâmetros da face, ou recebem gancho.',
    ),
    scope: 'element',
    clause: '20.1',
    options: {
      face: text('Far face, less the cover', 'Face externa, menos o cobrimento'),
      axis: text('Just past the axis', 'Logo após o eixo'),
    },
    default: 'face',
  }),
  bottomHooks: flag({
    label: text('Hooks on all bottom bars', 'Ganchos em todas as barras inferiores'),
    help: text(
      'When off, only free edges, openings and narrow supports get hooks.',
      'Desligado, só bordos livres, aberturas e apoios estreitos recebem gancho.',
    ),
    scope: 'element',
    legacyKey: 'KL11',
    default: false,
  }),
  topHooks: flag({
    label: text('Hooks on all top bars', 'Ganchos em todas as barras superiores'),
    help: text(
      'A leg as deep as the slab, less both covers, which helps to hold the bars up.',
      'Uma dobra com a espessura da laje menos os dois cobrimentos, que ajuda a manter as barras no lugar.',
    ),
    scope: 'floor',
    default: true,
  }),
  topReach: number({
    label: text('Least reach of top bars', 'Comprimento mínimo dos negativos'),
    help: text(
      'From the face of the support, as a fraction of the larger of the two short spans. The shifted moment diagram may ask for more.',
      'Da face do apoio, em fração do maior dos vãos menores das duas lajes. O diagrama de momentos decalado pode exigir mais.',
    ),
    scope: 'floor',
    quantity: 'ratio',
    min: 0.15,
    max: 0.5,
    default: 0.25,
  }),
  cornerSteel: flag({
    label: text('Corner steel', 'Armadura de canto'),
    help: text(
      'Adds bars where two pinned edges meet and the other bars do not resist the twisting moment. The flexible-beams method needs none.',
      'Acrescenta barras no encontro de dois bordos apoiados quando as demais não resistem ao momento volvente. O método das vigas flexíveis as dispensa.',
    ),
    scope: 'element',
    default: true,
  }),
  stockLength: number({
    label: text('Stock length of bars', 'Comprimento comercial das barras'),
    help: text('Longer bars are lapped.', 'Barras mais longas são emendadas por traspasse.'),
    scope: 'project',
    clause: '9.5.2',
    quantity: 'span',
    min: 6,
    max: 12,
    default: 12,
  }),
};
