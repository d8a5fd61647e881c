import { warning, type Diagnostic } from '../../../model/diagnostic';
import { intersection, offset } from '../../../model/geometry/boolean';
import {
  areaOf,
  chords,
  distanceToOutline,
  mapRegion,
  regionBox,
  signedArea,
} from '../../../model/geometry/polygon';
import { distance, lengthOf, pointAlong, sizeOf, toLocal, centreOf } from '../../../model/geometry/vector';
import { sum, unique } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import { slabRectangle } from '../../../model/plan/slab-rectangle';
import { SIDES } from '../../../model/project';
import { grossTee, teeOf } from '../../../model/ribs/rib-section';
import { SIDE_NAMES } from '../../../model/terms';
import { text, type Text } from '../../../model/text';
import { AXES, axisAcross, facing, shortSpan, sideOf } from '../slab-context';
import { isHeld, onlyRibAxis, shareOfSide, spansTo, type Panel } from './panel';

type Finding = [code: string, message: Text];

const LEAST_FILL = 0.9;
/** An edge further than 15° from every side is skew. */
const SKEW_COSINE = Math.cos(Math.PI / 12);
/** Less of a side than this, supported or unsupported, changes little. */
const NEGLIGIBLE_SHARE = 0.15;
const NEGLIGIBLE_LENGTH = 0.3;

function shape({ region, rectangle, edges }: Panel): Finding[] {
  const fill = areaOf(region.filter((ring) => signedArea(ring) > 0)) / (rectangle.lx * rectangle.ly);
  const outer = edges.filter(({ aroundHole }) => !aroundHole);
  const skew = outer.filter((edge) => facing(edge, sideOf(edge, rectangle), rectangle) < SKEW_COSINE);
  if (fill >= LEAST_FILL && sum(skew, lengthOf) < 0.25 * sum(outer, lengthOf)) return [];
  const percent = Math.round(100 * fill);
  const message = text(
    `A rectangle represents this slab badly: it fills ${percent} % of the one analysed. Moments at re-entrant corners and skew edges are not found.`,
    `Um retângulo representa mal esta laje: ela ocupa ${percent} % do que foi analisado. Os momentos em cantos reentrantes e bordos esconsos não são obtidos.`,
  );
  return [['not-rectangular', message]];
}

function partialSupports(panel: Panel): Finding[] {
  return SIDES.filter((side) => spansTo(panel, side)).flatMap((side): Finding[] => {
    const onLine = shareOfSide(
      panel,
      side,
      ({ support }) => support !== undefined && support.kind !== 'column',
    );
    const held = shareOfSide(panel, side, isHeld);
    const isFree = panel.sides[side] === 'free';
    if (isFree ? onLine < NEGLIGIBLE_SHARE && held < 2 * NEGLIGIBLE_SHARE : held > 1 - NEGLIGIBLE_SHARE)
      return [];
    const [name, percent] = [SIDE_NAMES[side], Math.round(100 * held)];
    const taken = isFree ? text('free', 'livre') : text('supported', 'apoiado');
    const message = text(
      `${percent} % of the ${name.en} edge has a support, and all of it was taken as ${taken.en}.`,
      `${percent} % do bordo ${name.pt} tem apoio, e todo ele foi tomado como ${taken.pt}.`,
    );
    return [['partial-support', message]];
  });
}

function joints({ edges }: Panel): Finding[] {
  const open = edges
    .flatMap(({ stretches }) => stretches)
    .filter((stretch) => !stretch.support && lengthOf(stretch) > NEGLIGIBLE_LENGTH);
  const names = unique(open.flatMap(({ neighbour }) => neighbour?.slab.id ?? [])).join(', ');
  if (!names) return [];
  const message = text(
    `It meets ${names} with no support between them. The slabs were analysed apart, and no load passes across.`,
    `Encontra ${names} sem apoio entre elas. As lajes foram analisadas em separado, sem transferência de carga.`,
  );
  return [['unsupported-joint', message]];
}

function innerSupports(panel: Panel, plan: FloorPlan): Finding[] {
  const crossing = [...plan.beams, ...plan.walls].filter((band) =>
    chords(panel.region, band).some(([start, end]) => {
      const [from, to] = [Math.max(start, 0), Math.min(end, lengthOf(band))];
      const middle = pointAlong(band, (from + to) / 2);
      return to - from > NEGLIGIBLE_LENGTH && distanceToOutline(panel.region, middle) > band.b / 2 + 0.1;
    }),
  );
  const names = unique(crossing.map(({ id }) => id)).join(', ');
  if (!names) return [];
  const message = text(
    `${names} runs under the slab and was ignored: it gets no load from the slab and no top steel. Split the slab there.`,
    `${names} passa sob a laje e foi ignorada: não recebe carga da laje nem armadura negativa. Divida a laje ali.`,
  );
  return [['inner-support', message]];
}

/** A column that reaches further than this past the line supports props the slab where the rectangle has it sag. */
const NEGLIGIBLE_INTRUSION = { length: 0.3, share: 0.1 };

function intrudingColumns({ region, outline, rectangle }: Panel, plan: FloorPlan): Finding[] {
  const { length, share } = NEGLIGIBLE_INTRUSION;
  const inner = intersection(offset([outline], -Math.max(length, share * shortSpan(rectangle))), region);
  const names = plan.bearing
    .filter(({ ring }) => areaOf(intersection([ring], inner)) > 1e-4)
    .map(({ column }) => column.id)
    .join(', ');
  if (!names) return [];
  const message = text(
    `${names} reaches well into the slab and was ignored there: the hogging moment over it and punching are not found.`,
    `${names} avança para dentro da laje e foi ignorado ali: o momento negativo sobre ele e a punção não são obtidos.`,
  );
  return [['intruding-column', message]];
}

/** 13.2.5.2 */
function openings({ region, rectangle, behaviour }: Panel): Finding[] {
  const { lx, ly } = rectangle;
  const span = shortSpan(rectangle);
  const holes = mapRegion(region, (point) => toLocal(rectangle, point))
    .filter((ring) => signedArea(ring) < 0)
    .map((ring) => regionBox([ring]));
  const isExempt = holes.every(
    (box) =>
      behaviour === 'two-way' &&
      Math.max(...sizeOf(box)) <= span / 10 + 1e-6 &&
      Math.min(box.min[0], lx - box.max[0]) >= lx / 4 &&
      Math.min(box.min[1], ly - box.max[1]) >= ly / 4 &&
      holes.every((other) => other === box || distance(centreOf(box), centreOf(other)) > span / 2),
  );
  if (isExempt) return [];
  const message = text(
    'An opening is beyond the exemption of 13.2.5.2. The bars that it cuts are replaced beside it, but its effect on moments and deflection is not found.',
    'Há abertura fora da dispensa de 13.2.5.2. As barras cortadas são repostas ao lado dela, mas seu efeito nos momentos e na flecha não é obtido.',
  );
  return [['large-opening', message]];
}

function shortenedSpans({ slab }: Panel, plan: FloorPlan): Finding[] {
  const shape = plan.slabs.find((each) => each.slab === slab);
  if (!slab.spans || !shape) return [];
  const { lx, ly } = slabRectangle(shape);
  if ((slab.spans.lx ?? lx) >= lx && (slab.spans.ly ?? ly) >= ly) return [];
  const message = text(
    'An imposed span is shorter than the slab as drawn.',
    'Há vão imposto menor que o da laje desenhada.',
  );
  return [['imposed-span', message]];
}

/** Up to this ratio of inertias, the moments of an isotropic plate are within about a tenth. */
const UNLIKE_RIBS = 1.2;

function unlikeRibs({ ribLayout, slab }: Panel): Finding[] {
  const tees = ribLayout ? AXES.flatMap((axis) => teeOf(ribLayout.ribs, axis, slab.h ?? 0.3) ?? []) : [];
  const inertias = tees.map((tee) => grossTee(tee).inertia / tee.flange);
  if (inertias.length < 2 || Math.max(...inertias) <= UNLIKE_RIBS * Math.min(...inertias)) return [];
  const message = text(
    'The ribs are much stiffer one way than the other, and the moments are those of a slab equally stiff both ways. The plate method finds the true ones.',
    'As nervuras são bem mais rígidas em uma direção, e os momentos são os de uma laje igualmente rígida nas duas. O processo de placa obtém os reais.',
  );
  return [['unlike-ribs', message]];
}

function twistedRibs(panel: Panel): Finding[] {
  const free = SIDES.filter((side) => panel.sides[side] === 'free');
  const isStrip = free.length === 3 || (free.length === 2 && axisAcross(free[0]) === axisAcross(free[1]));
  if (!panel.ribLayout || free.length === 0 || isStrip || onlyRibAxis(panel)) return [];
  const message = text(
    'With a free edge the slab leans on twisting, which ribs resist badly and no top bars were designed for. Use the plate method.',
    'Com bordo livre a laje depende da torção, a que as nervuras resistem mal e para a qual não há armadura superior. Use o processo de placa.',
  );
  return [['twisted-ribs', message]];
}

/** Every way in which the rectangle differs from the real slab enough to matter. */
export function reservationsAbout(panel: Panel, plan: FloorPlan): Diagnostic[] {
  return [
    shape,
    partialSupports,
    joints,
    innerSupports,
    intrudingColumns,
    openings,
    shortenedSpans,
    unlikeRibs,
    twistedRibs,
  ]
    .flatMap((find) => find(panel, plan))
    .map(([code, message]) => warning(code, message, { element: panel.id }));
}
