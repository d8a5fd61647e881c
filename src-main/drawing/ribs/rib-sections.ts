import type { Point } from '../../model/geometry/vector';
import { present, unique } from '../../model/lists';
import { ribAxes, ribsOf, teeOf, type Tee } from '../../model/ribs/rib-section';
import { text, type Language, type Text } from '../../model/text';
import { spell } from '../../model/units';
import { isCheck } from '../../model/working';
import { LINKS } from '../../nbr6118/ribs-shear';
import { tickedLine } from '../dimension';
import { label, outlines, SMALL_TEXT, type Entity } from '../entities';
import { shorten } from '../font';
import { hatch } from '../plans/plan-lines';
import { centimetres } from '../plans/plan-names';
import type { FloorOnSheet } from '../sheets/floor-notes';
import { PANEL_WIDTH, type Panel } from '../sheets/panels';

/** Two ribs and the topping over them, from the axis of the first rib and the top face, in metres. */
export function ribProfile({ h, topping, flange, web, soffit }: Tee): Point[] {
  const root = Math.min(2 * web - soffit, flange);
  const overhang = root / 2 + (flange - root) / 4;
  const rib = (axis: number): Point[] => [
    [axis - root / 2, -topping],
    [axis - soffit / 2, -h],
    [axis + soffit / 2, -h],
    [axis + root / 2, -topping],
  ];
  const [left, right] = [-overhang, flange + overhang];
  return [[left, 0], [left, -topping], ...rib(0), ...rib(flange), [right, -topping], [right, 0]];
}

const [TOP, LEFT] = [15, 14];

function sectionPanel(tee: Tee, names: string, language: Language): Panel {
  const profile = ribProfile(tee);
  const [left, right] = [profile[0][0], present(profile.at(-1))[0]];
  const scale = [10, 20, 25].find((each) => (1000 * (right - left)) / each < PANEL_WIDTH - 2 * LEFT) ?? 50;
  const onPaper = ([x, y]: Point, [dx, dy]: Point = [0, 0]): Point => [
    LEFT + (1000 * (x - left)) / scale + dx,
    -TOP + (1000 * y) / scale + dy,
  ];
  const dimension = (from: Point, to: Point, shift: Point): Entity[] => {
    const isUpright = from[0] === to[0];
    const [a, b] = [onPaper(from, shift), onPaper(to, shift)];
    const at: Point = isUpright ? [a[0] - 1.2, (a[1] + b[1]) / 2] : [(a[0] + b[0]) / 2, a[1] + 1.2];
    const figure = centimetres(Math.abs(to[0] - from[0] + to[1] - from[1]), language);
    return [
      ...tickedLine('dimensions', { from: a, to: b }, 1),
      label('dimensions', figure, at, SMALL_TEXT, { align: 'centre', angle: isUpright ? Math.PI / 2 : 0 }),
    ];
  };
  const { h, topping, flange, soffit } = tee;
  const ring = profile.map((point) => onPaper(point));
  const title = `${text('Ribs of', 'Nervuras de')[language]} ${names}`.toUpperCase();
  return {
    width: PANEL_WIDTH,
    height: TOP + (1000 * h) / scale + 8,
    entities: [
      label('tables', `${shorten(title, 2.5, PANEL_WIDTH - 20, true)} – 1:${scale}`, [0, -4], 2.5, {
        bold: true,
      }),
      ...hatch('hatching', [ring], Math.PI / 4, 2),
      ...outlines('detail', [ring]),
      ...dimension([0, 0], [flange, 0], [0, 3]),
      ...dimension([-soffit / 2, -h], [soffit / 2, -h], [0, -6]),
      ...dimension([left, -h], [left, 0], [-5, 0]),
      ...dimension([right, -topping], [right, 0], [7, 0]),
    ],
  };
}

/** A section of each kind of rib that the floor has, for its formwork sheet. */
export function ribSections({ floor, result, notation }: FloorOnSheet): Panel[] {
  const sections = floor.slabs.flatMap((slab, index) => {
    const ribs = ribsOf(slab);
    const tees = ribs ? ribAxes(ribs).map((axis) => present(teeOf(ribs, axis, result.slabs[index].h))) : [];
    const differ = unique(tees.map((tee) => JSON.stringify(tee))).length > 1;
    return tees.map((tee, order) => ({ tee, name: differ ? `${slab.id} (${'xy'[order]})` : slab.id }));
  });
  return [...Map.groupBy(sections, ({ tee }) => JSON.stringify(tee)).values()].map((alike) =>
    sectionPanel(alike[0].tee, unique(alike.map(({ name }) => name)).join(', '), notation.language),
  );
}

const NOTES: Record<'bottom' | 'top', Text> = {
  bottom: text(
    '“9×2 … c/nerv” means 9 ribs with 2 bars in each. Bars that do not fit side by side inside the cover go one above the other, 2 cm clear.',
    '“9×2 … c/nerv” indica 9 nervuras com 2 barras em cada. As barras que não cabem lado a lado, respeitado o cobrimento, ficam sobrepostas, com 2 cm livres.',
  ),
  top: text(
    'In ribbed slabs, the mesh that covers the slab lies at mid-depth of the topping, under the other top bars.',
    'Nas lajes nervuradas, a malha que cobre a laje fica a meia altura da capa, sob os demais negativos.',
  ),
};

/** Links are not drawn, so the sheet must at least call for them. */
function linkNotes({ slabs }: FloorOnSheet['result']): Text[] {
  return slabs.flatMap(({ id, working }) => {
    const links = working
      .flatMap(({ entries }) => entries)
      .find((entry) => !isCheck(entry) && entry.symbol === LINKS);
    if (!links || isCheck(links)) return [];
    const [area, note] = [spell(links.value, 'steelPerMetre'), links.note ?? text('', '')];
    return text(
      `${id} NEEDS LINKS, which are not in the table: ${area.en}. ${note.en}`.trim(),
      `${id} PRECISA DE ESTRIBOS, não incluídos na tabela: ${area.pt}. ${note.pt}`.trim(),
    );
  });
}

export function ribNotes({ floor, result }: FloorOnSheet, face: keyof typeof NOTES): Text[] {
  return [
    ...(floor.slabs.some(ribsOf) ? [NOTES[face]] : []),
    ...(face === 'bottom' ? linkNotes(result) : []),
  ];
}
