import type { Floor, Slab, Wall } from '../../model/project';
import { ribsOf } from '../../model/ribs/rib-section';
import { tidy } from '../../model/units';
import { quoted, rewritten, UNTRIED, type Lines } from '../inl/dialect';
import { ownWalls } from './loose-slabs';
import { applyLaj, enclosingSpans, parseLaj } from './read-laj';
import {
  FIXITY_LETTERS,
  MOMENT_WORDS,
  NUMBER_WORDS,
  NUMBERED_SIDES,
  RIB_WORDS,
  SLAB_NAME,
  type NumberName,
} from './words';

/** Twelve digits drop the noise that a difference of coordinates leaves. */
const said = (word: NumberName, value: number | undefined): string =>
  value === undefined ? '' : `${word} ${Number((value / NUMBER_WORDS[word].size).toPrecision(12))}`;

function ribWords(slab: Slab): string[] {
  const ribs = ribsOf(slab);
  if (!ribs) return [];
  return [
    ...RIB_WORDS.flatMap(({ axis, width, gap, soffit }) => {
      const family = ribs[axis];
      if (!family) return [];
      const clear = tidy(family.spacing - family.width);
      return [said(width, family.width), said(gap, clear), said(soffit, family.soffitWidth)];
    }),
    said('CAPA', ribs.topping),
    said('ENCH', ribs.fillerWeight || undefined),
    ribs.moulds === 'whole' ? 'INTEIRAS' : '',
  ];
}

function statementOf(slab: Slab, walls: Map<string, Wall>): string[] {
  const own = ownWalls(slab, walls);
  const [lx, ly] = enclosingSpans(own ? { ...slab, angle: 0 } : slab).map((span) =>
    own ? span : Math.round(span * 1000) / 1000,
  );
  const spans = own ? undefined : slab.spans;
  const letters = NUMBERED_SIDES.map(
    (side, index) => FIXITY_LETTERS[slab.edges[side] ?? (own ? (own[index]?.support ?? 'free') : 'auto')],
  );
  const rows = [
    [
      SLAB_NAME.test(slab.id) ? slab.id : `LAJE ${quoted(slab.id)}`,
      slab.title && `TITULO ${quoted(slab.title)}`,
      said('LX', spans?.lx ?? lx),
      said('LY', spans?.ly ?? ly),
      said('ANG', slab.angle),
      `ENG ${letters.join('')}`,
      slab.cantilever ? 'BALANCO' : '',
      said('H', slab.h) || 'H AUTO',
      said('DFS', slab.drop || undefined),
      said('G', slab.loads.g),
      said('Q', slab.loads.q),
    ],
    ribWords(slab),
    MOMENT_WORDS.map(([word, key]) => said(word, slab.moments[key])),
  ]
    .map((words) => words.filter(Boolean).join('  '))
    .filter(Boolean);
  return rows.map((row, index) => `${index > 0 ? '    ' : ''}${row}${index < rows.length - 1 ? ' -' : ''}`);
}

const statementsOf = ({ slabs, walls }: Floor): Map<string, string[]> => {
  const byName = new Map(walls.map((wall) => [wall.id, wall]));
  return new Map(slabs.map((slab) => [slab.id, statementOf(slab, byName)]));
};

const LEGEND = [
  '$ LX, LY, H e DFS em cm; G (sem o peso próprio) e Q em tf/m².',
  '$ ENG: lados inferior, direito, superior e esquerdo. A apoiado, E engastado, L livre, X automático.',
  '$ Momentos impostos, em tf·cm/m: MX, MY e, nos quatro lados, M1 a M4.',
  '$ Nervuras, em cm: LNX, DNX, LNY, DNY, HN e CAPA; ENCH em tf/m³.',
];

/** With the `previous` text, only slabs that differ are rewritten: its comments and order stay. */
export function writeLaj(floor: Floor, previous?: string): string {
  const now = statementsOf(floor);
  if (previous === undefined) {
    const head = [`$ Lajes de ${floor.name.replace(/\s/g, ' ')}`, UNTRIED, ...LEGEND, ''];
    return [...head, ...[...now.values()].flat(), 'FIM', ''].join('\n');
  }
  const { slabs, end } = parseLaj(previous);
  const living = slabs.filter(({ id }) => now.has(id));
  const stated = statementsOf(applyLaj(floor, living).value);
  const changes = slabs
    .filter(({ id }) => !now.has(id) || stated.get(id)?.join() !== now.get(id)?.join())
    .map((slab): [Lines, string[]] => [slab, now.get(slab.id) ?? []]);
  const named = new Set(slabs.map(({ id }) => id));
  const added = [...now].flatMap(([id, lines]) => (named.has(id) ? [] : lines));
  return rewritten(previous, changes, added, end);
}
