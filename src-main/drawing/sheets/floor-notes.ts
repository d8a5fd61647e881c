import { resolveCriteria, type Criteria } from '../../model/criteria';
import { unique } from '../../model/lists';
import type { Floor, Project } from '../../model/project';
import { isFailure, type FloorResult } from '../../model/results';
import { STATUS_NAMES } from '../../model/terms';
import { text, type Text } from '../../model/text';
import { formatQuantity, formatValue, unitSymbol, type Notation } from '../../model/units';
import { coversOf } from '../../nbr6118/durability';
import { notePanels, tablePanels, type Panel } from './panels';
import type { Entity } from '../entities';

export interface FloorOnSheet {
  project: Project;
  floor: Floor;
  result: FloorResult;
  notation: Notation;
  /** Other drawings, put on its formwork plan. */
  inserted?: Entity[];
}

function materials(criteria: Criteria, notation: Notation): Text {
  const { slabCover, slabTopCover, beamCover } = coversOf(criteria.durability);
  const [bottom, top, beams] = [slabCover, slabTopCover, beamCover].map((cover) =>
    formatQuantity(cover, 'length', notation),
  );
  const { fck } = criteria.concrete;
  const { exposure } = criteria.durability;
  return text(
    `fck = ${fck} MPa; exposure class ${exposure}; covers: slabs ${bottom} (bottom) and ${top} (top), beams and columns ${beams}.`,
    `fck = ${fck} MPa; classe de agressividade ${exposure}; cobrimentos: lajes ${bottom} (inferior) e ${top} (superior), vigas e pilares ${beams}.`,
  );
}

/** The notes that every sheet of a floor carries, then `extra`. */
export function generalNotes({ project, floor, result, notation }: FloorOnSheet, extra: Text[]): Panel[] {
  const { language } = notation;
  const criteria = resolveCriteria(project.criteria, floor.criteria);
  const usual = materials(criteria, notation)[language];
  const own = Map.groupBy(
    [...floor.columns, ...floor.beams, ...floor.slabs],
    (element) =>
      materials(resolveCriteria(project.criteria, floor.criteria, element.criteria), notation)[language],
  );
  own.delete(usual);
  const elementsThat = (
    test: (status: FloorResult['slabs'][number]['status']) => boolean,
    note: Text,
  ): string[] => {
    const names = unique(
      [...result.slabs, ...result.beams, ...result.punching]
        .filter(({ status }) => test(status))
        .map(({ id }) => id),
    );
    return names.length > 0 ? [`${names.join(', ')}: ${note[language]}`] : [];
  };
  const edition = `NBR 6118:${criteria.standard.edition}`;
  const strict = text(
    'Strict control of covers is required on site (7.4.7.4).',
    'Exige-se controle rigoroso dos cobrimentos na obra (7.4.7.4).',
  );
  const repeated = text(
    `The floor is built ${floor.repeat} times; quantities are for one.`,
    `Pavimento repetido ${floor.repeat} vezes; as quantidades são de um.`,
  );
  const notes = [
    text(
      `Designed to ${edition}. Dimensions in cm, bar sizes in mm.`,
      `Projeto conforme a ${edition}. Medidas em cm, bitolas em mm.`,
    )[language],
    usual,
    ...[...own].map(([note, elements]) => `${elements.map(({ id }) => id).join(', ')}: ${note}`),
    ...(floor.repeat > 1 ? [repeated[language]] : []),
    ...(criteria.durability.strictControl ? [strict[language]] : []),
    ...extra.map((note) => note[language]),
    ...elementsThat(
      (status) => status === 'approximate',
      text(
        'designed with reservations; see the calculation report.',
        'dimensionamento com ressalvas; ver a memória de cálculo.',
      ),
    ),
    ...elementsThat(
      isFailure,
      text(
        'DO NOT BUILD. The design fails or is missing.',
        'NÃO EXECUTAR. O dimensionamento não atende ou não existe.',
      ),
    ),
  ];
  return notePanels(
    text('Notes', 'Notas')[language],
    unique(notes).map((note, index) => [`${index + 1}.`, note]),
  );
}

export function slabTable({ floor, result, notation }: FloorOnSheet): Panel[] {
  const { language, units } = notation;
  const load = unitSymbol('areaLoad', units);
  return tablePanels(
    text('Slabs, and loads besides self-weight', 'Lajes e cargas além do peso próprio')[language],
    [
      { title: text('Slab', 'Laje')[language], weight: 3.4, align: 'left' },
      { title: 'h (cm)', weight: 1.4, align: 'right' },
      { title: text('Drop (cm)', 'Rebaixo (cm)')[language], weight: 2.3, align: 'right' },
      { title: `g (${load})`, weight: 2, align: 'right' },
      { title: `q (${load})`, weight: 2, align: 'right' },
      { title: text('Status', 'Situação')[language], weight: 3.9, align: 'left' },
    ],
    floor.slabs.map((slab, index) => [
      `${slab.id} ${slab.title}`.trim(),
      formatValue(result.slabs[index].h, 'length', notation),
      formatValue(slab.drop, 'length', notation),
      formatValue(slab.loads.g, 'areaLoad', notation),
      formatValue(slab.loads.q, 'areaLoad', notation),
      STATUS_NAMES[result.slabs[index].status][language],
    ]),
  );
}

export const FORMWORK_NOTES = [
  text(
    'Columns: hatched, continues; cross-hatched, ends here; blank, starts here. Crossed bays are openings.',
    'Pilares: hachurado, continua; quadriculado, morre; em branco, nasce. Vãos cruzados são aberturas.',
  ),
  text(
    'A figure in brackets is the level of the top face, from the floor’s.',
    'O valor entre parênteses é o nível da face superior em relação ao do pavimento.',
  ),
];

export const STEEL_NOTES = [
  text(
    'One bar of each group is drawn. The thin line through its dot runs from the first bar to the last.',
    'Desenha-se uma barra de cada grupo. A linha fina que passa pelo ponto vai da primeira à última barra.',
  ),
  text(
    'A figure in brackets is the distance from that end of the bar to the face of the support.',
    'O valor entre parênteses é a distância dessa ponta da barra à face do apoio.',
  ),
  text(
    'Bars with no spacing lie along free edges and openings, 5 cm apart. Lengths are to outer faces, with no deduction for bends.',
    'Barras sem espaçamento ficam junto a bordos livres e aberturas, a 5 cm entre si. Comprimentos pelas faces externas, sem desconto de dobras.',
  ),
];

export const LAYER_NOTE = text(
  'Bars marked * form the lowest layer and are placed first.',
  'As barras marcadas com * formam a camada de baixo e são colocadas primeiro.',
);
