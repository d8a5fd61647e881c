import { text, type Text } from '../model/text';

export interface Level {
  /** As in the drawings of TQS, where it has the same level. */
  number: number;
  title: Text;
  /** Line weight on paper, mm. */
  pen: number;
  /** Lengths of dash and gap on paper, mm. */
  dash?: number[];
  paper: string;
  /** On a light screen and on a dark one. */
  screen: [string, string];
  /** AutoCAD's colour index. */
  cadColour: number;
}

const INK: Level['screen'] = ['#1f2937', '#e2e8f0'];
const FAINT: Level['screen'] = ['#8b95a5', '#66748a'];
const BLUE: Level['screen'] = ['#0b63b6', '#6cb6ff'];
const ORANGE: Level['screen'] = ['#b4500a', '#ffb35c'];
const RED: Level['screen'] = ['#c62828', '#ff7b72'];

const level = (number: number, title: Text, pen: number, rest: Partial<Level> = {}): Level => ({
  number,
  title,
  pen,
  paper: '#000000',
  screen: INK,
  cadColour: 7,
  ...rest,
});
const faint = { paper: '#7a7a7a', screen: FAINT, cadColour: 8 };

/** In the order in which they are drawn. */
export const LEVELS = {
  underlay: level(230, text('Underlay', 'Desenho de fundo'), 0.13, {
    ...faint,
    screen: ['#b3bbc7', '#465163'],
  }),
  below: level(231, text('Floor below', 'Pavimento inferior'), 0.13, {
    ...faint,
    screen: ['#bfd4ea', '#2c4562'],
  }),
  axes: level(242, text('Axes', 'Eixos'), 0.13, { ...faint, dash: [8, 1.5, 1, 1.5] }),
  base: level(4, text('Formwork', 'Fôrma de base'), 0.18, faint),
  openings: level(241, text('Openings', 'Aberturas'), 0.13, faint),
  ribs: level(238, text('Ribs', 'Nervuras'), 0.13, faint),
  capitals: level(239, text('Capitals', 'Capitéis'), 0.25, { dash: [2, 1] }),
  detail: level(232, text('Details', 'Detalhes'), 0.25),
  slabs: level(237, text('Slab edges', 'Bordos de lajes'), 0.25, { cadColour: 4 }),
  beams: level(1, text('Beams', 'Vigas'), 0.3),
  walls: level(2, text('Walls', 'Paredes'), 0.3, { dash: [3, 1] }),
  hatching: level(5, text('Hatching', 'Hachuras'), 0.13, { cadColour: 8 }),
  columns: level(3, text('Columns', 'Pilares'), 0.5, { cadColour: 2 }),
  loads: level(243, text('Loads', 'Cargas'), 0.18, { screen: ORANGE, cadColour: 30, dash: [2, 1] }),
  dimensions: level(221, text('Dimensions', 'Cotas'), 0.13, { screen: ['#566173', '#9aa7ba'], cadColour: 3 }),
  names: level(8, text('Names', 'Títulos'), 0.18),
  notes: level(233, text('Notes', 'Anotações'), 0.18),
  contours: level(234, text('Critical contours', 'Contornos críticos'), 0.13, { ...faint, dash: [2, 1] }),
  reactions: level(244, text('Reactions', 'Reações'), 0.18, { screen: BLUE, cadColour: 5 }),
  ranges: level(225, text('Bar ranges', 'Faixas de distribuição'), 0.13, {
    paper: '#555555',
    screen: FAINT,
    cadColour: 8,
  }),
  bottomBars: level(220, text('Bottom bars', 'Barras inferiores'), 0.5, { screen: BLUE, cadColour: 5 }),
  topBars: level(219, text('Top bars', 'Barras superiores'), 0.5, { screen: ORANGE, cadColour: 30 }),
  stirrups: level(218, text('Stirrups and studs', 'Estribos e pinos'), 0.35, {
    screen: ['#17703a', '#5fd08a'],
    cadColour: 3,
  }),
  barLabels: level(224, text('Bar labels', 'Textos das barras'), 0.18),
  warnings: level(250, text('Warnings', 'Avisos'), 0.35, { paper: '#c00000', screen: RED, cadColour: 1 }),
  tables: level(222, text('Tables and notes', 'Tabelas e notas'), 0.18),
  frame: level(223, text('Frame', 'Moldura'), 0.6),
} satisfies Record<string, Level>;

export type LevelName = keyof typeof LEVELS;
export const LEVEL_NAMES = Object.keys(LEVELS) as LevelName[];

export const SCREEN_ONLY: LevelName[] = ['underlay', 'below', 'reactions'];
