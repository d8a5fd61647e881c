import { compose, text, type Language, type Text } from './text';
import { formatFixed, formatValue, type Notation } from './units';
import { VERIFY_STATUS_NAMES, type Collapse, type SlabVerification } from './verify-results';

const twoPlaces = (value: number): Text => compose((language) => formatFixed(value, 2, language));

export const FACE_TITLES = {
  bottom: text('Bottom face', 'Face inferior'),
  top: text('Top face', 'Face superior'),
};

export const BENDING_ONLY = text(
  'This is a result in bending alone, with every span loaded: shear and punching may govern first. It never reduces the designed steel (14.2.3).',
  'O resultado é só de flexão, com todos os vãos carregados: a força cortante e a punção podem governar antes. Ele nunca reduz a armadura dimensionada (14.2.3).',
);

function describeMechanism({ slabFaces, beams, element }: NonNullable<Collapse['mechanism']>): Text {
  const faces = { bottom: text('bottom', 'inferiores'), top: text('top', 'superiores') };
  return compose((language) => {
    const and = text(' and ', ' e ')[language];
    const which = slabFaces.map((face) => faces[face][language]).join(and);
    const parts = [
      ...(slabFaces.length > 0
        ? [text(`${which} bars of ${element}`, `barras ${which} de ${element}`)[language]]
        : []),
      ...(beams.length > 0
        ? [text(`bars of ${beams.join(', ')}`, `barras de ${beams.join(', ')}`)[language]]
        : []),
    ].join('; ');
    return parts
      ? text(`Yielded: ${parts}.`, `Escoaram: ${parts}.`)[language]
      : text(
          'No bar yielded there: the concrete gave way.',
          'Nenhuma barra escoou ali: quem cedeu foi o concreto.',
        )[language];
  });
}

/** The factor, what ended the run, and the mechanism, one sentence each. */
export function describeCollapse({ factor, reached, required, mechanism }: Collapse): Text[] {
  const [carried, asked] = [factor ?? reached, required].map(twoPlaces);
  if (factor === null || !mechanism) {
    return [
      text(
        `The run to collapse did not come to its end, so there is no collapse factor. Its last equilibrium was at ${carried.en}·(g + q).`,
        `A análise até a ruína não chegou ao fim, e por isso não há fator de ruína. O último equilíbrio foi com ${carried.pt}·(g + q).`,
      ),
    ];
  }
  return [
    text(
      `In bending the floor carries ${carried.en}·(g + q) at design strengths; the standard asks for ${asked.en}.`,
      `À flexão, o pavimento suporta ${carried.pt}·(g + q) com as resistências de cálculo; a norma pede ${asked.pt}.`,
    ),
    text(
      `The run ended when ${mechanism.element} sagged by ℓ/25.`,
      `A análise terminou quando ${mechanism.element} atingiu flecha de ℓ/25.`,
    ),
    describeMechanism(mechanism),
  ];
}

export function describeStrain({ concreteStrain, crushingFactor }: Collapse): Text {
  const strain = compose((language) => formatFixed(1000 * concreteStrain, 1, language));
  const crushing = twoPlaces(crushingFactor ?? 0);
  return crushingFactor === null
    ? text(`The concrete shortens by ${strain.en} ‰ at most.`, `O concreto encurta no máximo ${strain.pt} ‰.`)
    : text(
        `The concrete shortens by up to ${strain.en} ‰, and passes εcu at some point from ${crushing.en}·(g + q) on; both figures depend on the mesh.`,
        `O concreto encurta até ${strain.pt} ‰ e passa de εcu em algum ponto a partir de ${crushing.pt}·(g + q); os dois valores dependem da malha.`,
      );
}

/** The design's own shear and punching checks, to stand beside the collapse factor. */
export function otherChecksTable(
  { otherChecks }: Collapse,
  language: Language,
): { header: string[]; rows: string[][] } {
  return {
    header: [text('Under the design load', 'Sob a carga de cálculo')[language], 'Sd/Rd'],
    rows: otherChecks.map(({ element, check: { label, demand, limit } }) => [
      `${element}: ${label[language]}`,
      formatFixed(demand.value / limit.value, 2, language),
    ]),
  };
}

const COLUMNS: [Text, (slab: SlabVerification) => number | null | undefined][] = [
  [text('Elastic', 'Elástica'), ({ linear }) => linear?.elastic],
  [text('Branson', 'Branson'), ({ linear }) => linear?.longTerm],
  [text('First', 'Imediata'), ({ deflection }) => deflection?.immediate],
  [text('Long term', 'Total'), ({ deflection }) => deflection?.longTerm],
  [text('Limit', 'Limite'), ({ deflection }) => deflection?.limit],
  [text('After masonry', 'Após alv.'), ({ deflection }) => deflection?.afterMasonry],
  [text('Limit', 'Limite'), ({ deflection }) => deflection?.masonryLimit],
  [text('Camber', 'Contraflecha'), ({ deflection }) => deflection?.camber],
];

export const TABLE_NOTE = text(
  'Elastic is uncracked, under g + q; Branson is the design’s long-term value. The others are nonlinear, under the quasi-permanent load, and include the beams’ own deflection. A figure in brackets is the extra thickness that passes.',
  'A elástica é sem fissuração, sob g + q; Branson é a flecha total do dimensionamento. As demais são não lineares, na combinação quase permanente, e incluem a flecha das vigas. Entre parênteses, o acréscimo de espessura que atende.',
);

/** One row a slab, for the screen, the report and the command line. */
export function deflectionTable(
  slabs: readonly SlabVerification[],
  notation: Notation,
): { header: string[]; units: string[]; rows: string[][] } {
  const { language } = notation;
  const millimetres = (value: number | null | undefined): string =>
    typeof value === 'number' ? formatFixed(1000 * value, 1, language) : '–';
  const rows = slabs.map((slab) => [
    slab.id,
    formatValue(slab.h, 'length', notation) +
      (slab.extraThickness ? ` (+${formatValue(slab.extraThickness, 'length', notation)})` : ''),
    ...COLUMNS.map(([, value]) => millimetres(value(slab))),
    VERIFY_STATUS_NAMES[slab.status][language],
  ]);
  return {
    header: [text('Slab', 'Laje')[language], 'h', ...COLUMNS.map(([title]) => title[language]), ''],
    units: ['', 'cm', ...COLUMNS.map(() => 'mm'), ''],
    rows,
  };
}
