import { closeGaps, intersection } from '../../model/geometry/boolean';
import { chords, edgesOf, type Region } from '../../model/geometry/polygon';
import {
  boxOf,
  cornersOf,
  grow,
  lengthOf,
  pointAlong,
  sizeOf,
  subtract,
  type Box,
} from '../../model/geometry/vector';
import { present } from '../../model/lists';
import { builtCapitals } from '../../model/plan/capitals';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { PunchingLinks, PunchingResult } from '../../model/punching-results';
import { linkCount } from '../../model/punching-schedule';
import { isFailure } from '../../model/results';
import { diameterLabel } from '../../model/steel-schedule';
import { text, type Language } from '../../model/text';
import { Annotator } from '../annotator';
import { extentsOf, label, line, outlines, SMALL_TEXT, transformed, type Entity } from '../entities';
import { wrap } from '../font';
import type { LevelName } from '../levels';
import { hatch } from '../plans/plan-lines';
import { centimetres } from '../plans/plan-names';
import { PANEL_WIDTH, type Panel } from '../sheets/panels';
import { contourLines, linkMarks } from './joint-entities';
import { linkSection } from './link-section';

const PLAN_SCALES = [20, 25, 50, 75, 100, 200];
const SECTION_SCALES = [10, 20, 25, 50];
/** So that a detail fits an A4 sheet. */
const LARGEST_PLAN = 125;
const MARGIN = 0.12;

/** The outlines of a region, as far as they lie in a window. */
function seenThrough(level: LevelName, region: Region, window: Box): Entity[] {
  return region.flatMap(edgesOf).flatMap((edge) =>
    chords([cornersOf(window)], edge)
      .map(([start, end]) => [Math.max(start, 0), Math.min(end, lengthOf(edge))])
      .filter(([start, end]) => end > start)
      .map((ends) => line(level, ...ends.map((at) => pointAlong(edge, at)))),
  );
}

function planOf(plan: FloorPlan, joint: PunchingResult, window: Box, scale: number): Entity[] {
  const page = new Annotator(scale);
  const floor = closeGaps([...plan.supports, ...plan.slabs.flatMap(({ region }) => region)]);
  const columns = intersection(
    [cornersOf(window)],
    plan.bearing.map(({ ring }) => ring),
  );
  const capitals = builtCapitals(plan).flatMap(({ region }) => region);
  page.draw([
    ...seenThrough('slabs', floor, window),
    ...seenThrough('walls', closeGaps(plan.walls.map(({ ring }) => ring)), window),
    ...seenThrough('beams', closeGaps(plan.beams.map(({ ring }) => ring)), window),
    ...seenThrough('capitals', capitals, window),
    ...outlines('columns', columns),
    ...(columns.length > 0 ? hatch('hatching', columns, Math.PI / 4, 1.5 * page.mm) : []),
    ...contourLines(joint),
    ...joint.links.flatMap(linkMarks),
  ]);
  return page.entities;
}

function describe(links: PunchingLinks, position: number, language: Language): string {
  const [first, spacing, gap] = [links.first, links.spacing, links.widestGap].map((length) =>
    centimetres(length, language),
  );
  const bars = `${linkCount(links)} N${position} Ø${diameterLabel(links.type.diameter)}`;
  const kind = links.kind === 'studs' ? text('studs', 'conectores') : text('stirrups', 'estribos');
  return text(
    `${bars} (${kind.en}) at each support, on ${links.lines.length} lines and ${links.rings} rings: the first ${first} from the face, then every ${spacing}. Lines at most ${gap} apart.`,
    `${bars} (${kind.pt}) por apoio, em ${links.lines.length} linhas e ${links.rings} contornos: o primeiro a ${first} da face, os demais a cada ${spacing}. Linhas a no máximo ${gap} entre si.`,
  )[language];
}

/** Stacks parts down a panel, in millimetres. */
class Stack {
  readonly entities: Entity[] = [];
  height = 0;

  write(value: string, size = SMALL_TEXT, style: { bold?: boolean; level?: LevelName } = {}): void {
    for (const row of wrap(value, size * (style.bold ? 1.1 : 1), PANEL_WIDTH)) {
      this.height += 1.8 * size;
      this.entities.push(label('tables', row, [0, -this.height + 0.4 * size], size, style));
    }
  }

  /** A drawing in metres, centred, with its caption under it. */
  place(entities: Entity[], scale: number, caption: string): void {
    const { min, max } = extentsOf(entities);
    const factor = 1000 / scale;
    const left = (PANEL_WIDTH - (max[0] - min[0]) * factor) / 2;
    this.entities.push(
      ...transformed(transformed(entities, 1, subtract([0, 0], [min[0], max[1]])), factor, [
        left,
        -this.height - 3,
      ]),
    );
    this.height += (max[1] - min[1]) * factor + 9;
    this.entities.push(
      label('tables', `${caption}   1:${scale}`, [PANEL_WIDTH / 2, -this.height + 1], SMALL_TEXT, {
        align: 'centre',
      }),
    );
  }
}

/** The plan and section of links that all these joints share. */
export function linkDetail(
  plan: FloorPlan,
  joints: PunchingResult[],
  positionOf: (links: PunchingLinks) => number,
  language: Language,
): Panel {
  const [joint] = joints;
  const window = grow(
    boxOf([
      ...joint.contours.flatMap(({ paths }) => paths.flat()),
      ...joint.links.flatMap(({ lines }) => lines.flat()),
    ]),
    MARGIN,
  );
  const fitting = (scales: number[], size: number): number =>
    scales.find((scale) => (size * 1000) / scale <= LARGEST_PLAN) ?? present(scales.at(-1));
  const stack = new Stack();
  stack.write(joints.map(({ id }) => id).join(' = '), 3, { bold: true });
  if (isFailure(joint.status)) {
    stack.write(
      text('DO NOT BUILD: the check fails.', 'NÃO EXECUTAR: a verificação não atende.')[language],
      2.5,
      { bold: true, level: 'warnings' },
    );
  }
  for (const links of joint.links) stack.write(describe(links, positionOf(links), language));
  const scale = fitting(PLAN_SCALES, Math.max(...sizeOf(window)));
  stack.place(planOf(plan, joint, window, scale), scale, text('Plan', 'Planta')[language]);
  for (const links of joint.links) {
    const sectionScale = fitting(SECTION_SCALES, links.first + links.rings * links.spacing);
    const caption = text('Section along a line of', 'Corte por uma linha de')[language];
    stack.place(linkSection(links, sectionScale, language), sectionScale, `${caption} N${positionOf(links)}`);
  }
  return { width: PANEL_WIDTH, height: stack.height + 5, entities: stack.entities };
}
