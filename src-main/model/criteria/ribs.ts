import { text } from '../text';
import { choice, flag, number } from './criterion';

const barCount = { scope: 'element', quantity: 'count', min: 1, max: 4 } as const;
const barSize = { scope: 'element', quantity: 'diameter', min: 4, max: 32 } as const;
const tableHelp = text(
  'A rib takes the set of equal bars with the least area that serves, from one bar up to this many.',
  'A nervura recebe o conjunto de barras iguais de menor área que atende, de uma barra até esta quantidade.',
);
const sizeHelp = text(
  'The sizes of the bar table that such a rib may take end here.',
  'Limite das bitolas da tabela que essa nervura pode receber.',
);

export const ribs = {
  torsion: choice({
    label: text('Twisting stiffness of two-way ribs', 'Rigidez à torção das nervuras bidirecionais'),
    help: text(
      'For the methods with a mesh. The standard and Araújo (2003) take the solid slab of equal inertia; the ribs and topping alone give larger moments and deflections.',
      'Para os processos com malha. A norma e Araújo (2003) adotam a laje maciça de mesma inércia; só as nervuras e a capa dão momentos e flechas maiores.',
    ),
    scope: 'element',
    clause: '14.7.7',
    options: {
      solid: text('Equivalent solid slab', 'Laje maciça equivalente'),
      ribs: text('Ribs and topping alone', 'Só nervuras e capa'),
    },
    default: 'solid',
  }),
  toppingMesh: flag({
    label: text('Mesh in every topping', 'Malha em todas as capas'),
    help: text(
      'When off, only one-way slabs and ribs over 65 cm apart get one.',
      'Desligado, só a recebem as lajes unidirecionais e as de nervuras a mais de 65 cm.',
    ),
    scope: 'element',
    clause: '13.2.4.2',
    default: true,
  }),
  wideFrom: number({
    label: text('Least width of a wide rib', 'Largura mínima da nervura larga'),
    help: text(
      'It separates the two tables of bars for ribs.',
      'Separa as duas faixas de alojamento das nervuras.',
    ),
    scope: 'element',
    quantity: 'length',
    min: 0.04,
    max: 0.6,
    default: 0.14,
  }),
  narrowCount: number({
    ...barCount,
    label: text('Most bars in a narrow rib', 'Máximo de barras na nervura estreita'),
    help: tableHelp,
    default: 2,
  }),
  narrowLargest: number({
    ...barSize,
    label: text('Largest bar in a narrow rib', 'Maior bitola na nervura estreita'),
    help: sizeHelp,
    default: 20,
  }),
  wideCount: number({
    ...barCount,
    label: text('Most bars in a wide rib', 'Máximo de barras na nervura larga'),
    help: tableHelp,
    default: 3,
  }),
  wideLargest: number({
    ...barSize,
    label: text('Largest bar in a wide rib', 'Maior bitola na nervura larga'),
    help: sizeHelp,
    default: 25,
  }),
};
