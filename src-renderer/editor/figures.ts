import { contains, edgesOf, segmentsOf, type Region } from '@main/model/geometry/polygon';
import {
  boxOf,
  cornersOf,
  distanceToSegment,
  grow,
  lengthOf,
  meeting,
  type Box,
  type Point,
  type Segment,
} from '@main/model/geometry/vector';
import { SpatialIndex } from './spatial-index';
import type { Mark } from './tool';

/** The shape by which a thing is picked and highlighted. */
export interface Figure extends Pick<Mark, 'lines' | 'dots'> {
  key: string;
  region?: Region;
  /** Only the outline of its region can be picked. */
  hollow?: boolean;
  /** Of things at one place, the lowest is picked first. */
  rank: number;
}

export type Silhouette = Omit<Figure, 'key' | 'rank'>;

export const pointsOf = ({ region = [], lines = [], dots = [] }: Silhouette): Point[] => [
  ...region.flat(),
  ...lines.flat(),
  ...dots,
];

const strokesOf = ({ region = [], lines = [], dots = [] }: Figure): Segment[] => [
  ...region.flatMap(edgesOf),
  ...lines.flatMap(segmentsOf),
  ...dots.map((at) => ({ from: at, to: at })),
];

export const markOf = ({ region, lines, dots }: Silhouette, look: Mark['look']): Mark => ({
  look,
  region,
  lines,
  dots,
});

const isIn = ({ min, max }: Box, [x, y]: Point): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1];

function cross(a: Segment, b: Segment): boolean {
  const at = meeting(a, b);
  return at !== undefined && at[0] >= 0 && at[0] <= lengthOf(a) && at[1] >= 0 && at[1] <= lengthOf(b);
}

export class Figures {
  readonly all: readonly Figure[];
  private readonly index: SpatialIndex<Figure>;

  constructor(all: readonly Figure[]) {
    this.all = all;
    this.index = new SpatialIndex(all, (figure) => boxOf(pointsOf(figure)));
  }

  /** Those within `reach` of a point, the likeliest first. */
  at(point: Point, reach: number): Figure[] {
    const away = (figure: Figure): number =>
      !figure.hollow && figure.region?.some((ring) => contains([ring], point))
        ? 0
        : Math.min(...strokesOf(figure).map((stroke) => distanceToSegment(stroke, point)));
    return this.index
      .within(grow({ min: point, max: point }, reach))
      .map((figure) => ({ figure, away: away(figure) }))
      .filter((each) => each.away <= reach)
      .sort((a, b) => a.figure.rank - b.figure.rank || a.away - b.away)
      .map(({ figure }) => figure);
  }

  /** Those wholly inside a box and, for a crossing window, those whose outline it cuts. */
  inWindow(box: Box, crossing: boolean): Figure[] {
    const sides = edgesOf(cornersOf(box));
    return this.index.within(box).filter((figure) => {
      if (!crossing) return pointsOf(figure).every((point) => isIn(box, point));
      return strokesOf(figure).some(
        (stroke) => isIn(box, stroke.from) || sides.some((side) => cross(side, stroke)),
      );
    });
  }
}
