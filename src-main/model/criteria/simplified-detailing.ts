import { text, type Text } from '../text';
import { choice, derived, flag, number, type NumberCriterion } from './criterion';

const length = { scope: 'floor', quantity: 'length' } as const;
const [BOTTOM, TOP] = [text('bottom bars', 'positivos'), text('top bars', 'negativos')];

const staggerFactor = (bars: Text, value: number): NumberCriterion<number> =>
  number({
    label: text(`Staggering factor of ${bars.en}`, `Fator de alternância dos ${bars.pt}`),
    help: text('Each bar is this much shorter than the band.', 'Quanto cada barra é mais curta que a faixa.'),
    scope: 'floor',
    quantity: 'ratio',
    min: 0.05,
    max: 0.3,
    default: value,
  });

const staggerShortest = (bars: Text, value: number): NumberCriterion<number> =>
  number({
    ...length,
    label: text(`Shortest staggered ${bars.en}`, `Comprimento mínimo para alternar ${bars.pt}`),
    help: text('Shorter bars are not staggered.', 'Barras mais curtas não são alternadas.'),
    min: 0.5,
    max: 12,
    default: value,
  });

const staggerLongest = (bars: Text, value: number): NumberCriterion<number> =>
  number({
    ...length,
    label: text(`Longest staggered ${bars.en}`, `Comprimento máximo para alternar ${bars.pt}`),
    help: text('Longer bars are not staggered.', 'Barras mais longas não são alternadas.'),
    min: 0.5,
    max: 12,
    default: value,
  });

const staggerSpacing = (bars: Text): NumberCriterion =>
  derived({
    ...length,
    label: text(`Largest spacing of staggered ${bars.en}`, `Espaçamento máximo para alternar ${bars.pt}`),
    help: text('Left empty, any spacing is staggered.', 'Em branco, alterna-se com qualquer espaçamento.'),
    min: 0.05,
    max: 0.33,
  });

export const oldDetailing = {
  thinBars: flag({
    label: text('Bars of at most h/10', 'Bitolas até h/10'),
    help: text('The standard allows h/8.', 'A norma admite h/8.'),
    scope: 'floor',
    clause: '20.1',
    default: false,
  }),
  twiceDepth: choice({
    label: text('Spacing of at most 2·h', 'Espaçamento até 2·h'),
    help: text(
      'The bars that it applies to. It matters in slabs under 10 cm thick.',
      'As barras a que o limite se aplica. Só importa em lajes com menos de 10 cm.',
    ),
    scope: 'floor',
    clause: '20.1',
    legacyKey: 'KL35',
    options: {
      all: text('All main bars', 'Toda a armadura principal'),
      'one-way': text('Main bars of one-way slabs', 'Principal das lajes em uma direção'),
      none: text('None', 'Nenhuma'),
    },
    default: 'all',
  }),
  endAtAxis: flag({
    label: text('Bottom bars stop at the axis', 'Positivos só até o eixo do apoio'),
    help: text('The standard asks for 4 cm beyond it.', 'A norma exige 4 cm além dele.'),
    scope: 'floor',
    clause: '20.1',
    legacyKey: 'KL33',
    default: false,
  }),
  hookCover: derived({
    ...length,
    label: text('Cover for the length of hooks', 'Cobrimento para o cálculo das dobras'),
    help: text(
      'A hook is the thickness less twice this. Left empty, the slab’s two covers are taken off.',
      'A dobra é a espessura menos duas vezes este valor. Em branco, descontam-se os dois cobrimentos da laje.',
    ),
    clause: '7.4.7',
    min: 0.005,
    max: 0.08,
  }),
  firstBar: choice({
    label: text('First bar from the face', 'Primeira barra a partir da face'),
    help: text('It sets how many bars a band has.', 'Define a quantidade de barras de cada faixa.'),
    scope: 'floor',
    legacyKey: 'KL23',
    options: {
      face: text('At the face', 'Junto à face'),
      half: text('Half a spacing away', 'A meio espaçamento'),
      whole: text('A whole spacing away', 'A um espaçamento'),
    },
    default: 'half',
  }),
  topLength: choice({
    label: text('Length of top bars', 'Comprimento dos negativos'),
    help: text(
      'The old rule takes a quarter of the larger short span, whatever the moment diagram. Cantilevers keep the standard’s rule.',
      'A regra antiga adota um quarto do maior dos vãos menores, sem olhar o diagrama de momentos. Os balanços seguem a norma.',
    ),
    scope: 'floor',
    clause: '18.3.2.3',
    options: {
      diagram: text('Shifted moment diagram', 'Diagrama decalado'),
      quarter: text('A quarter of the span', 'Um quarto do vão'),
    },
    default: 'diagram',
  }),
  topAnchorage: flag({
    label: text('Add the anchorage to the quarter span', 'Somar a ancoragem ao quarto do vão'),
    help: text('By the bond stress of NB-1/78.', 'Com a tensão de aderência da NB-1/78.'),
    scope: 'floor',
    legacyKey: 'KL3',
    default: true,
  }),
  leastTopLength: number({
    ...length,
    label: text('Least length of top bars from the face', 'Comprimento mínimo dos negativos desde a face'),
    help: text('Into each slab.', 'Para dentro de cada laje.'),
    legacyKey: 'CNGMIN',
    min: 0,
    max: 3,
    default: 0,
  }),
  edgeBars: flag({
    label: text('Top bars at edges with no neighbour', 'Negativos nos bordos sem laje vizinha'),
    help: text(
      'An edge that is fixed in its support always has them.',
      'O bordo engastado no apoio sempre os recebe.',
    ),
    scope: 'floor',
    clause: '19.3.3.2',
    legacyKey: 'KL4',
    default: true,
  }),
  pinnedJointBars: flag({
    label: text('Top bars between pinned slabs', 'Negativos entre lajes apoiadas'),
    help: text(
      'When off, a shared edge has top bars only if one of its slabs is fixed there.',
      'Desligado, o bordo comum só recebe negativos se uma das lajes for engastada nele.',
    ),
    scope: 'floor',
    clause: '19.3.3.2',
    legacyKey: 'KL18',
    default: true,
  }),
  edgeDivisor: derived({
    label: text('Divisor of the span for edge bars', 'Divisor do vão para os negativos de borda'),
    help: text(
      'They run the short span over this number, from the face. Left empty, they run 0.15 of it.',
      'Avançam, desde a face, o vão menor dividido por este número. Em branco, 0,15 do vão.',
    ),
    scope: 'floor',
    clause: '19.3.3.2',
    legacyKey: 'DCBORD',
    quantity: 'ratio',
    min: 2,
    max: 20,
  }),
  edgeDiameters: number({
    label: text('Least length of edge bars, in diameters', 'Comprimento mínimo dos negativos de borda, em Ø'),
    help: text('From the face of the support.', 'Desde a face do apoio.'),
    scope: 'floor',
    legacyKey: 'NBBORD',
    quantity: 'count',
    min: 0,
    max: 200,
    default: 0,
  }),
  staggerBottom: flag({
    label: text('Stagger bottom bars', 'Alternar os positivos'),
    help: text(
      'Shorter bars, set against each support in turn. The standard allows it only where twisting moments are designed for.',
      'Barras mais curtas, encostadas ora em um apoio, ora no outro. A norma só o admite com os momentos volventes considerados.',
    ),
    scope: 'floor',
    clause: '20.1',
    legacyKey: 'KL7',
    default: false,
  }),
  bottomStagger: staggerFactor(BOTTOM, 0.15),
  bottomStaggerFrom: staggerShortest(BOTTOM, 3),
  bottomStaggerTo: staggerLongest(BOTTOM, 11),
  bottomStaggerSpacing: staggerSpacing(BOTTOM),
  staggerTop: flag({
    label: text('Stagger top bars', 'Alternar os negativos'),
    help: text(
      'Shorter bars, set against each end of their band in turn. Those of cantilevers and edges are left whole.',
      'Barras mais curtas, encostadas ora em uma ponta da faixa, ora na outra. As de balanços e bordas ficam inteiras.',
    ),
    scope: 'floor',
    clause: '18.3.2.3',
    legacyKey: 'KL8',
    default: false,
  }),
  topStagger: staggerFactor(TOP, 0.25),
  topStaggerFrom: staggerShortest(TOP, 1.5),
  topStaggerTo: staggerLongest(TOP, 7),
  topStaggerSpacing: staggerSpacing(TOP),
};
