import { resolveCriteria, type CriteriaOverrides } from '../model/criteria';
import { error, info, warning, type Diagnostic } from '../model/diagnostic';
import { intersection } from '../model/geometry/boolean';
import {
  chords,
  distanceToOutline,
  distanceToRegion,
  edgesOf,
  mapRegion,
  normalizeRing,
  regionBox,
  signedArea,
  type Ring,
} from '../model/geometry/polygon';
import { directionOf, leftOf, lengthOf, middleOf, move, sizeOf, toLocal } from '../model/geometry/vector';
import { sum } from '../model/lists';
import { roundDiameter } from '../model/plan/column-sections';
import type { FloorPlan, SlabShape } from '../model/plan/floor-plan';
import { NEAR, type ColumnShape } from '../model/plan/members';
import { slabEdges } from '../model/plan/slab-edges';
import { slabRectangle } from '../model/plan/slab-rectangle';
import { text, type Text } from '../model/text';
import { spell, type Quantity } from '../model/units';
import { leastThickness } from './slabs';

// The limits of 13.2, which can be checked on the plan while it is drawn.

const SLACK = 1e-4;

function below(what: Text, value: number, least: number, clause: string, unit: Quantity = 'length'): Text {
  const [found, limit] = [spell(value, unit), spell(least, unit)];
  return text(
    `${what.en} of ${found.en}, below the minimum of ${limit.en} (${clause}).`,
    `${what.pt} de ${found.pt}, abaixo do mínimo de ${limit.pt} (${clause}).`,
  );
}

/** The least distance across the section, square to a side. */
function leastSide(ring: Ring): number {
  const across = edgesOf(ring).map((edge) => {
    const normal = { from: middleOf(edge), to: move(middleOf(edge), leftOf(directionOf(edge)), 1) };
    return chords([ring], normal).find(([, end]) => end > SLACK)?.[1] ?? Infinity;
  });
  return roundDiameter(ring) ?? Math.min(...across);
}

function columnSize({ column: { id: element }, ring }: ColumnShape): Diagnostic[] {
  const [side, area] = [leastSide(ring), signedArea(ring)];
  const SIDE = text('Side', 'Lado');
  if (side < 0.14 - SLACK) return [error('least-size', below(SIDE, side, 0.14, '13.2.3'), { element })];
  if (area < 0.036 - SLACK / 10)
    return [
      error('least-size', below(text('Section', 'Seção'), area, 0.036, '13.2.3', 'sectionArea'), { element }),
    ];
  const remedy = text(
    'It is allowed with its forces increased by γn.',
    'É permitido com os esforços majorados por γn.',
  );
  return side < 0.19 - SLACK
    ? [warning('least-size', below(SIDE, side, 0.19, '13.2.3'), { element, remedy })]
    : [];
}

function beamWidths({ floor }: FloorPlan): Diagnostic[] {
  return floor.beams.flatMap((beam) => {
    const width = Math.min(...(beam.sections ?? [beam]).map(({ b }) => b));
    const message = below(text('Width', 'Largura'), width, 0.12, '13.2.2');
    const report = width < 0.1 - SLACK ? error : warning;
    return width < 0.12 - SLACK ? [report('least-size', message, { element: beam.id })] : [];
  });
}

type SlabKind = 'on-beams' | 'cantilever' | 'flat' | 'mushroom';

function kindOf(plan: FloorPlan, shape: SlabShape): SlabKind {
  const bands = [...plan.beams, ...plan.walls];
  const bare = plan.bearing.filter(
    ({ ring }) =>
      ring.some((corner) => distanceToRegion([shape.outline], corner) < NEAR) &&
      !bands.some(
        (band) =>
          intersection([ring], [normalizeRing(band.ring)]).length > 0 ||
          distanceToOutline([ring], band.from) < NEAR ||
          distanceToOutline([ring], band.to) < NEAR,
      ),
  );
  if (bare.length > 0) return bare.every(({ column }) => column.capital) ? 'mushroom' : 'flat';
  const held = slabEdges(plan, shape)
    .flatMap(({ stretches }) => stretches)
    .filter((stretch) => stretch.support && stretch.support.kind !== 'column' && lengthOf(stretch) > 0.3);
  const isOneLine = held.every(
    (stretch) =>
      Math.abs(toLocal({ origin: held[0].from, axis: directionOf(held[0]) }, middleOf(stretch))[1]) < 0.15,
  );
  return shape.slab.cantilever || (sum(held, lengthOf) > 0 && isOneLine) ? 'cantilever' : 'on-beams';
}

/** Why the slab's openings are outside the exemption of 13.2.5.2, if they are. */
function openingFault(shape: SlabShape, kind: SlabKind): Text | undefined {
  const openings = intersection(shape.slab.openings.map(normalizeRing), [shape.outline]);
  if (openings.length === 0) return undefined;
  const rectangle = slabRectangle({ ...shape, region: [shape.outline] });
  const spans = [rectangle.lx, rectangle.ly];
  const short = Math.min(...spans);
  const boxes = mapRegion(openings, (point) => toLocal(rectangle, point)).map((ring) => regionBox([ring]));
  const gap = (a: Ring, b: Ring): number => Math.min(...a.map((point) => distanceToOutline([b], point)));
  if (kind === 'flat' || kind === 'mushroom')
    return text('the slab rests on columns', 'a laje se apoia em pilares');
  if (kind === 'cantilever' || Math.max(...spans) > 2 * short + SLACK)
    return text('the slab spans one way', 'a laje é armada em uma direção');
  if (boxes.some((box) => Math.max(...sizeOf(box)) > short / 10 + SLACK))
    return text('it is larger than a tenth of the short span', 'é maior que um décimo do menor vão');
  if (
    boxes.some(({ min, max }) =>
      spans.some((span, axis) => Math.min(min[axis], span - max[axis]) < span / 4 - SLACK),
    )
  )
    return text(
      'it is within a quarter of the span from a support',
      'está a menos de um quarto do vão de um apoio',
    );
  if (openings.some((a) => openings.some((b) => a !== b && gap(a, b) <= short / 2)))
    return text(
      'it is within half the short span of another',
      'está a menos de metade do menor vão de outra',
    );
  return undefined;
}

function slabLimits(plan: FloorPlan, shape: SlabShape, inherited: CriteriaOverrides[]): Diagnostic[] {
  const { id: element, h, criteria, ribs } = shape.slab;
  const kind = kindOf(plan, shape);
  const least = Math.max(
    leastThickness(resolveCriteria(...inherited, criteria).slabs.use, kind === 'cantilever'),
    kind === 'flat' ? 0.16 : kind === 'mushroom' ? 0.14 : 0,
  );
  const problems: Diagnostic[] = [];
  if (h !== undefined && !ribs && h < least - SLACK)
    problems.push(
      error('least-size', below(text('Thickness', 'Espessura'), h, least, '13.2.4.1'), { element }),
    );
  const fault = openingFault(shape, kind);
  if (fault) {
    const message = text(
      `An opening needs its effect checked, since ${fault.en} (13.2.5.2).`,
      `Há abertura que exige verificação, pois ${fault.pt} (13.2.5.2).`,
    );
    const { method } = resolveCriteria(...inherited).analysis;
    const isMeshed = method === 'plate' || method === 'grillage';
    const remedy = isMeshed
      ? text('The mesh takes it into account.', 'A malha já a considera.')
      : text('Use finite elements.', 'Use elementos finitos.');
    problems.push((isMeshed ? info : warning)('large-opening', message, { element, remedy }));
  }
  return problems;
}

/** Least sizes of columns, beams and slabs, and openings that are not exempt from a check. */
export function sizeProblems(plan: FloorPlan, projectCriteria: CriteriaOverrides): Diagnostic[] {
  return [
    ...plan.columns.flatMap(columnSize),
    ...beamWidths(plan),
    ...plan.slabs.flatMap((shape) => slabLimits(plan, shape, [projectCriteria, plan.floor.criteria])),
  ];
}
