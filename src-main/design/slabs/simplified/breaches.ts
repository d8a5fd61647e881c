import { warning, type Diagnostic } from '../../../model/diagnostic';
import { SIDES } from '../../../model/project';
import { compose, text, type Text } from '../../../model/text';
import { spell } from '../../../model/units';
import { ductilityLimit } from '../../../nbr6118/flexure';
import { POISSON } from '../../../nbr6118/materials';
import { largestMainSpacing } from '../../../nbr6118/slabs';
import type { LaidGroup } from '../layout/bar-groups';
import { axisAcross, otherAxis } from '../slab-context';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt } from './borders';
import type { PanelDesign } from './panel-design';
import { isPlastic, shortAxis, yieldingSlab } from './plastic';
import { depthRatioOf } from './sections';
import { edgeMoments, spanMoment } from './span-moments';
import { methodThree } from './yield-lines';

// Where a result of the old criteria breaks NBR 6118:2014.

type Breach = [clause: string, what: Text];

const when = (holds: boolean, clause: string, en: string, pt: string): Breach[] =>
  holds ? [[clause, text(en, pt)]] : [];

const figure = (value: number): Text => spell(Number(value.toFixed(2)), 'ratio');

function ofYieldLines({ panel, spanLayers }: PanelDesign, borders: ReinforcedBorder[]): Breach[] {
  const layers = [...spanLayers, ...borders].map(({ layer }) => layer);
  const deepest = Math.max(...layers.map((layer) => depthRatioOf(layer) ?? 0));
  const limit = panel.concrete.highStrength ? 0.15 : 0.25;
  const sagging = (axis: 'x' | 'y'): number => spanMoment(panel, borders, axis, 'ultimate').bottom;
  const ratios = SIDES.filter((side) => panel.sides[side] === 'fixed').flatMap((side) =>
    bordersAt(borders, panel, side).map(({ moment }) => moment.ultimate / sagging(axisAcross(side))),
  );
  const axis = shortAxis(panel);
  const adopted = { ...yieldingSlab(panel, 'ultimate'), mu: sagging(otherAxis(axis)) / sagging(axis) };
  const needed = sagging(axis) > 0 ? methodThree(adopted, edgeMoments(panel, borders, 'ultimate')).moment : 0;
  const shortfall = Math.round(100 * (needed / sagging(axis) - 1));
  const [depth, most, ratio] = [deepest, limit, Math.min(...ratios, 9)].map(figure);
  return [
    ...when(
      deepest > limit,
      '14.7.4',
      `x/d reaches ${depth.en}; yield lines allow ${most.en}.`,
      `x/d chega a ${depth.pt}; as charneiras plásticas admitem ${most.pt}.`,
    ),
    ...when(
      Math.min(...ratios) < 1.5 - 1e-6,
      '14.7.4',
      `A fixed edge has ${ratio.en} times the sagging moment; 1.5 is the least.`,
      `Um bordo engastado tem ${ratio.pt} vez o momento positivo; o mínimo é 1,5.`,
    ),
    ...when(
      shortfall >= 1,
      '14.7.4',
      `The worst yield pattern needs sagging moments ${shortfall} % larger.`,
      `A pior configuração de charneiras exige momentos positivos ${shortfall} % maiores.`,
    ),
    ...when(
      panel.criteria.simplified.spanFactor < 1,
      '17.3.2',
      'The deflection is found on a shortened span.',
      'A flecha foi calculada com o vão reduzido.',
    ),
  ];
}

function ofRedistribution({ panel }: PanelDesign, borders: ReinforcedBorder[]): Breach[] {
  if (panel.criteria.simplified.process === 'elastic') return [];
  const delta = Math.min(1, ...borders.map((border) => border.delta));
  const isTooDeep = borders.some(
    ({ layer, delta }) => (depthRatioOf(layer) ?? 0) > ductilityLimit(panel.concrete, delta).value,
  );
  const { en, pt } = figure(delta);
  return [
    ...when(
      delta < 0.75,
      '14.7.3.2',
      `A hogging moment is cut to ${en} of the elastic one; 0.75 is the least.`,
      `Um momento negativo foi reduzido a ${pt} do elástico; o mínimo é 0,75.`,
    ),
    ...when(
      isTooDeep,
      '14.7.3.2',
      'x/d over a support is too large for the moment that was taken from it.',
      'x/d em um apoio é grande demais para a redistribuição adotada.',
    ),
  ];
}

function ofModel({ panel, setAside }: PanelDesign): Breach[] {
  const { spread, plate } = panel.plate;
  const failed = setAside.filter(({ passed }) => !passed);
  return [
    ...when(
      plate.spec.poisson !== POISSON && !panel.ribLayout,
      '14.7.3',
      'Poisson’s ratio is not 0.2.',
      'O coeficiente de Poisson não é 0,2.',
    ),
    ...when(
      spread.g + spread.q > 0,
      '14.2.2',
      'Local loads are spread, so the moments and shear under them are not found.',
      'As cargas locais foram distribuídas, e os esforços sob elas não são obtidos.',
    ),
    ...failed.map(({ clause, label, demand, limit }): Breach => {
      const [asked, allowed] = [demand, limit].map(({ value, quantity }) => spell(value, quantity));
      return [
        clause,
        compose((language) => `${label[language]}: ${asked[language]} > ${allowed[language]}.`),
      ];
    }),
  ];
}

function ofDetailing(
  { panel, spanLayers }: PanelDesign,
  borders: ReinforcedBorder[],
  staggered: LaidGroup[],
): Breach[] {
  const { endAtAxis, hookCover, twiceDepth } = panel.criteria.simplified;
  const { slabCover, slabTopCover } = panel.covers;
  const main = [
    ...spanLayers.filter(
      ({ face, corner, axis }) =>
        face === 'bottom' && !corner && (panel.behaviour === 'two-way' || axis === panel.mainAxis),
    ),
    ...borders.filter(
      ({ slabs, moment, isOmitted }) => !isOmitted && (slabs.length === 2 || moment.ultimate > 0),
    ),
  ];
  const isWide = main.some(
    ({ layer }) => (layer.bars?.spacing ?? 0) > largestMainSpacing(layer.strip.h) + 1e-9,
  );
  const isStaggered = (face: string): boolean =>
    staggered.some((group) => group.face === face && group.slabs.includes(panel.id));
  const short = borders.filter(({ isShort, isOmitted }) => isShort && !isOmitted);
  return [
    ...when(
      isWide && twiceDepth !== 'all' && !panel.ribLayout,
      '20.1',
      'Main bars are over 2·h apart.',
      'Há armadura principal espaçada de mais de 2·h.',
    ),
    ...when(
      endAtAxis,
      '20.1',
      'Bottom bars do not pass the axes of the supports by 4 cm.',
      'Os positivos não passam 4 cm do eixo dos apoios.',
    ),
    ...when(
      isStaggered('bottom'),
      '20.1',
      'Half of the bottom bars stop short of each support.',
      'Metade dos positivos não chega a cada apoio.',
    ),
    ...when(
      isStaggered('top'),
      '18.3.2.3',
      'Staggered top bars are not checked against the moment diagram.',
      'Os negativos alternados não são verificados contra o diagrama de momentos.',
    ),
    ...when(
      borders.some(({ isOmitted }) => isOmitted),
      '19.3.3.2',
      'A supported edge has no top bars.',
      'Há bordo apoiado sem armadura negativa.',
    ),
    ...when(
      short.some(({ slabs, moment }) => slabs.length === 1 && moment.ultimate === 0),
      '19.3.3.2',
      'Edge bars are shorter than 0.15 of the span.',
      'Os negativos de borda são mais curtos que 0,15 do vão.',
    ),
    ...when(
      short.some(({ slabs, moment }) => slabs.length === 2 || moment.ultimate > 0),
      '18.3.2.3',
      'Top bars do not cover the shifted moment diagram.',
      'Os negativos não cobrem o diagrama de momentos decalado.',
    ),
    ...when(
      2 * (hookCover ?? Infinity) < slabCover + slabTopCover - 1e-9,
      '7.4.7',
      'Hooks reach into the cover.',
      'As dobras invadem o cobrimento.',
    ),
  ];
}

export function breachesOf(
  design: PanelDesign,
  allBorders: ReinforcedBorder[],
  staggered: LaidGroup[],
): Diagnostic[] {
  const { panel } = design;
  const borders = bordersAt(allBorders, panel);
  return [
    ...(isPlastic(panel) ? ofYieldLines(design, borders) : ofRedistribution(design, borders)),
    ...ofModel(design),
    ...ofDetailing(design, borders, staggered),
  ].map(([clause, { en, pt }]) =>
    warning(
      'breaks-standard',
      text(`Against NBR 6118, ${clause}: ${en}`, `Contraria a NBR 6118, ${clause}: ${pt}`),
      {
        element: panel.id,
        remedy: text(
          'Use the defaults of the simplified process for a new design.',
          'Em projeto novo, use os valores padrão do processo simplificado.',
        ),
      },
    ),
  );
}
