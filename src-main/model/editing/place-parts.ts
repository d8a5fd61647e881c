import { error, Refusal } from '../diagnostic';
import { intersection } from '../geometry/boolean';
import {
  chords,
  distanceToRegion,
  normalizeRing,
  segmentsOf,
  signedArea,
  type Ring,
} from '../geometry/polygon';
import {
  along,
  areParallel,
  closestPoint,
  distanceToSegment,
  lengthOf,
  pointAlong,
  type Point,
  type Segment,
} from '../geometry/vector';
import { clamp, consecutivePairs, minBy, splitRuns, sum } from '../lists';
import { beamBands, type BeamBand } from '../plan/members';
import type { Floor, Slab } from '../project';
import { text, type Text } from '../text';
import { rounded, type PartKind, type Piece, type ValueOf } from './items';

/** A part, and the element that takes it. */
export interface Placement {
  owner: string;
  value: unknown;
}

const LEAST_AREA = 1e-3;
/** A wall drawn to the outer face of a beam runs this far past the slab's outline. */
const OVERHANG = 0.15;
/** The length of beam that a point load is spread over. */
const POINT_SPREAD = 0.2;

const refusal = (message: Text): Refusal => new Refusal(error('nothing-there', message));

function overSlabs(slabs: Slab[], ring: Ring, make: (inside: Ring[]) => unknown[]): Placement[] {
  return slabs.flatMap(({ id, outline }) => {
    const inside = intersection([normalizeRing(ring)], [normalizeRing(outline)])
      .filter((each) => signedArea(each) > LEAST_AREA)
      .map((each) => each.map(rounded));
    return inside.length > 0 ? make(inside).map((value) => ({ owner: id, value })) : [];
  });
}

function slabAt({ slabs }: Floor, point: Point, reach: number): Slab | undefined {
  const nearest = minBy(slabs, ({ outline }) => distanceToRegion([outline], point));
  return nearest && distanceToRegion([nearest.outline], point) <= reach ? nearest : undefined;
}

const isOn = (band: BeamBand, point: Point): boolean => distanceToSegment(band, point) <= band.b / 2 + 1e-6;

/** A beam takes the lengths that run along it, and each slab those that cross it. */
function lineLoad(floor: Floor, load: ValueOf<'lineLoads'>): Placement[] {
  const length = lengthOf(load);
  const bands = beamBands(floor.beams).filter((band) => areParallel(band, load));
  const cuts = [
    ...floor.slabs.flatMap(({ outline }) => chords([outline], load).flat()),
    ...bands.flatMap(({ from, to }) => [along(load, from), along(load, to)]),
  ].map((at) => clamp(at, 0, length));
  const pieces = consecutivePairs([0, ...cuts.sort((a, b) => a - b), length])
    .filter(([start, end]) => end - start > 1e-6)
    .map(([start, end]) => {
      const middle = pointAlong(load, (start + end) / 2);
      const band = bands.find((each) => isOn(each, middle));
      return { start, end, carrier: band ?? slabAt(floor, middle, OVERHANG / 2) };
    });
  if (sum(pieces, ({ start, end, carrier }) => (carrier ? 0 : end - start)) > 1e-3) {
    throw refusal(
      text(
        'Part of this load has no slab or beam under it.',
        'Parte desta carga não tem laje nem viga por baixo.',
      ),
    );
  }
  return splitRuns(pieces, ([first], { carrier }) => first.carrier === carrier).flatMap((run) => {
    const [{ start, carrier }, { end }] = [run[0], run[run.length - 1]];
    if (!carrier || end - start < 1e-3) return [];
    const [from, to] = [start, end].map((at) => rounded(pointAlong(load, at)));
    const value =
      'beam' in carrier
        ? { from, to, g: load.g, q: load.q }
        : { ...load, from, to, masonry: Boolean(load.masonry) };
    return [{ owner: carrier.id, value }];
  });
}

function pointLoad(floor: Floor, load: ValueOf<'pointLoads'>): Placement[] {
  const beam = floor.beams.find(({ path, b }) =>
    segmentsOf(path).some((segment) => distanceToSegment(segment, load.at) <= b / 2),
  );
  const stretch = minBy<Segment>(segmentsOf(beam?.path ?? []), (each) => distanceToSegment(each, load.at));
  if (beam && stretch) {
    const [from, to] = [-1, 1].map((side) =>
      rounded(
        closestPoint(stretch, pointAlong(stretch, along(stretch, load.at) + (side * POINT_SPREAD) / 2)),
      ),
    );
    const spread = lengthOf({ from, to });
    if (spread > 1e-3)
      return [{ owner: beam.id, value: { from, to, g: load.g / spread, q: load.q / spread } }];
  }
  const slab = slabAt(floor, load.at, 1e-6);
  return slab ? [{ owner: slab.id, value: load }] : [];
}

function candidates(floor: Floor, part: Piece<PartKind>): Placement[] {
  switch (part.kind) {
    case 'openings':
      return overSlabs(floor.slabs, part.value, () => [part.value]);
    case 'solidRegions':
      return overSlabs(
        floor.slabs.filter(({ ribs }) => ribs),
        part.value,
        (inside) => inside,
      );
    case 'areaLoads':
      return overSlabs(floor.slabs, part.value.outline, (inside) =>
        inside.map((outline) => ({ ...part.value, outline })),
      );
    case 'lineLoads':
      return lineLoad(floor, part.value);
    case 'pointLoads':
      return pointLoad(floor, part.value);
  }
}

/** Shares an opening, a solid region or a load among the elements under it. */
export function placementsOf(floor: Floor, part: Piece<PartKind>): Placement[] {
  const placements = candidates(floor, part);
  if (placements.length > 0) return placements;
  throw refusal(
    part.kind === 'solidRegions'
      ? text('There is no ribbed slab here.', 'Não há laje nervurada aqui.')
      : text('There is no slab here.', 'Não há laje aqui.'),
  );
}
