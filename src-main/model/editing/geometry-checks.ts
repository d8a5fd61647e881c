import { error, warning, type Diagnostic } from '../diagnostic';
import { intersection } from '../geometry/boolean';
import {
  areaOf,
  chords,
  distanceToOutline,
  distanceToRegion,
  normalizeRing,
  regionBox,
  type Region,
} from '../geometry/polygon';
import {
  along,
  areParallel,
  beside,
  boxesTouch,
  boxOf,
  distanceToSegment,
  grow,
  lengthOf,
  middleOf,
  pointAlong,
  type Point,
  type Segment,
} from '../geometry/vector';
import { minBy, unique } from '../lists';
import type { FloorPlan } from '../plan/floor-plan';
import { NEAR, type Band } from '../plan/members';
import { slabEdges } from '../plan/slab-edges';
import { text } from '../text';
import { spell } from '../units';

/** A gap up to this wide was most likely meant to be closed. */
const NEAR_MISS = 0.15;
const LEAST_OVERLAP = 0.005;

interface Shape {
  id: string;
  region: Region;
}

const columnsOf = (shapes: FloorPlan['columns']): Shape[] =>
  shapes.map(({ column, ring }) => ({ id: column.id, region: [ring] }));
const bandsOf = (bands: Band[]): Shape[] =>
  bands.map(({ id, ring }) => ({ id, region: [normalizeRing(ring)] }));

function pairsOf<T extends { id: string }>(things: T[], pointsOf: (thing: T) => readonly Point[]): [T, T][] {
  const boxes = things.map((thing) => grow(boxOf(pointsOf(thing)), NEAR));
  return things.flatMap((a, i) =>
    things
      .slice(0, i)
      .flatMap((b, j): [T, T][] => (a.id !== b.id && boxesTouch(boxes[i], boxes[j]) ? [[a, b]] : [])),
  );
}

function touches(band: Band, { region }: Shape): boolean {
  if (!boxesTouch(grow(boxOf(band.ring), NEAR), regionBox(region))) return false;
  return (
    [band.from, band.to].some((end) => distanceToRegion(region, end) < NEAR) ||
    region.flat().some((corner) => distanceToRegion([band.ring], corner) < NEAR) ||
    chords(region, band).some(([start, end]) => end > 0 && start < lengthOf(band))
  );
}

/** Beams from which no chain of beams leads to a column or a wall. */
function looseBeams(plan: FloorPlan): Diagnostic[] {
  const held = new Set<string>();
  let supports = [...columnsOf(plan.bearing), ...bandsOf(plan.walls)];
  while (supports.length > 0) {
    const reached = plan.beams.filter(
      (band) => !held.has(band.id) && supports.some((shape) => touches(band, shape)),
    );
    for (const { id } of reached) held.add(id);
    supports = bandsOf(plan.beams.filter(({ id }) => reached.some((band) => band.id === id)));
  }
  const message = text('Nothing holds this beam up.', 'Nada sustenta esta viga.');
  const remedy = text(
    'Take it to a column, a wall or another beam.',
    'Leve-a até um pilar, uma parede ou outra viga.',
  );
  return plan.floor.beams
    .filter(({ id }) => !held.has(id))
    .map(({ id }) => error('beam-loose', message, { element: id, remedy }));
}

function missedSupports(plan: FloorPlan): Diagnostic[] {
  const shapes = [...columnsOf(plan.columns), ...bandsOf([...plan.beams, ...plan.walls])];
  return plan.floor.beams.flatMap(({ id, path }) =>
    [path[0], path[path.length - 1]].flatMap((end) => {
      const nearest = minBy(
        shapes.filter((shape) => shape.id !== id),
        ({ region }) => distanceToRegion(region, end),
      );
      const gap = nearest ? distanceToRegion(nearest.region, end) : 0;
      // A beam may run a little past its last support.
      const isPast = nearest && plan.beams.some((band) => band.id === id && touches(band, nearest));
      if (!nearest || gap < NEAR || gap > NEAR_MISS || isPast) return [];
      const length = spell(gap, 'length');
      const message = text(
        `It stops ${length.en} short of ${nearest.id}, and does not rest on it.`,
        `Termina a ${length.pt} de ${nearest.id}, sem se apoiar.`,
      );
      return [warning('near-miss', message, { element: id })];
    }),
  );
}

function missedEdges(plan: FloorPlan): Diagnostic[] {
  const bands = [...plan.beams, ...plan.walls];
  const isMissed = (band: Band, edge: Segment): boolean =>
    areParallel(band, edge) && distanceToSegment(band, middleOf(edge)) < band.b / 2 + NEAR_MISS;
  return plan.slabs.flatMap((shape) => {
    const free = slabEdges(plan, shape)
      .filter(({ aroundHole }) => !aroundHole)
      .flatMap(({ stretches }) => stretches)
      .filter((stretch) => !stretch.support && lengthOf(stretch) > 0.5)
      .filter((stretch) => distanceToOutline([shape.outline], middleOf(stretch)) < 1e-3);
    const names = unique(
      bands.filter((band) => free.some((edge) => isMissed(band, edge))).map(({ id }) => id),
    );
    return names.map((name) =>
      warning(
        'near-miss',
        text(
          `An edge runs close to ${name} but not on it, so it is free.`,
          `Um bordo passa perto de ${name}, mas fora dela, e fica livre.`,
        ),
        { element: shape.slab.id },
      ),
    );
  });
}

function overlaps(plan: FloorPlan): Diagnostic[] {
  const slabs = plan.slabs.map(({ slab, clear }) => ({ id: slab.id, region: clear }));
  const areas = [slabs, columnsOf(plan.columns)]
    .flatMap((shapes) => pairsOf(shapes, ({ region }) => region.flat()))
    .filter(([a, b]) => areaOf(intersection(a.region, b.region)) > LEAST_OVERLAP);
  const runs = [plan.beams, plan.walls]
    .flatMap((bands: Band[]) => pairsOf(bands, ({ ring }) => ring))
    .filter(([a, b]) => {
      const [start, end] = [along(a, b.from), along(a, b.to)].sort((x, y) => x - y);
      const [from, to] = [Math.max(start, 0), Math.min(end, lengthOf(a))];
      const apart = Math.abs(beside(b, pointAlong(a, (from + to) / 2)));
      return areParallel(a, b) && to - from > 0.5 && apart < (a.b + b.b) / 2 - NEAR;
    });
  return [...areas, ...runs].map(([a, b]) =>
    error('overlap', text(`It overlaps ${b.id}.`, `Sobrepõe-se a ${b.id}.`), { element: a.id }),
  );
}

/** A beam under the inside of a slab, and openings and loads that lie off it. */
function crossings(plan: FloorPlan): Diagnostic[] {
  return plan.slabs.flatMap(({ slab, outline }) => {
    const isCrossedBy = (band: Band): boolean =>
      chords([outline], band).some(([start, end]) => {
        const [from, to] = [Math.max(start, 0), Math.min(end, lengthOf(band))];
        return (
          to - from > 0.3 &&
          distanceToOutline([outline], pointAlong(band, (from + to) / 2)) > band.b / 2 + 0.1
        );
      });
    const names = unique([...plan.beams, ...plan.walls].filter(isCrossedBy).map(({ id }) => id)).join(', ');
    const isAstray = slab.openings.some(
      (ring) => areaOf(intersection([normalizeRing(ring)], [outline])) < 1e-4,
    );
    const points = [
      ...slab.pointLoads.map(({ at }) => at),
      ...slab.lineLoads.flatMap(({ from, to }) => [from, to]),
    ];
    const findings = [
      names &&
        ([
          'crossing',
          text(`Its outline is crossed by ${names}.`, `Seu contorno é atravessado por ${names}.`),
        ] as const),
      isAstray && (['stray-opening', text('An opening lies outside it.', 'Há abertura fora dela.')] as const),
      points.some((point) => distanceToRegion([outline], point) > 0.3) &&
        (['stray-load', text('A load lies outside it.', 'Há carga fora dela.')] as const),
    ];
    return findings.flatMap((finding) =>
      finding ? [warning(finding[0], finding[1], { element: slab.id })] : [],
    );
  });
}

/** Mistakes of drawing, which need no analysis to find. */
export function geometryProblems(plan: FloorPlan): Diagnostic[] {
  return [looseBeams, missedSupports, missedEdges, overlaps, crossings].flatMap((check) => check(plan));
}
