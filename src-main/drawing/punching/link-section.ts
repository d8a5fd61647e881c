import type { Point } from '../../model/geometry/vector';
import { range } from '../../model/lists';
import type { PunchingLinks } from '../../model/punching-results';
import { linkHook } from '../../model/punching-schedule';
import { text, type Language } from '../../model/text';
import { CM } from '../../model/units';
import { Annotator } from '../annotator';
import { drawDimension } from '../dimension';
import { line, type Entity } from '../entities';

const STUB = 0.12;

function linkShape(links: PunchingLinks, x: number, bottom: number): Entity[] {
  const top = bottom + links.height;
  if (links.kind === 'studs') {
    const half = 1.5 * links.type.diameter;
    return [
      line('stirrups', [x, bottom], [x, top]),
      ...[bottom, top].map((y) => line('stirrups', [x - half, y], [x + half, y])),
    ];
  }
  const hook = linkHook(links) * CM * Math.SQRT1_2;
  return [line('stirrups', [x + hook, bottom + hook], [x, bottom], [x, top], [x + hook, top - hook])];
}

/** A section along one line of links, from the face at x = 0, in metres. */
export function linkSection(links: PunchingLinks, scale: number, language: Language): Entity[] {
  const { h, height, first, spacing, rings, around } = links;
  const page = new Annotator(scale);
  const stations = range(rings).map((ring) => first + ring * spacing);
  const end = stations[rings - 1] + 1.5 * spacing;
  const bottom = (h - height) / 2;
  const above: Point[] =
    around === 'support'
      ? [
          [0, h + STUB],
          [0, h],
        ]
      : [[-STUB, h]];
  page.draw([
    line('detail', ...above, [end, h]),
    line('detail', [0, -STUB], [0, 0], [end, 0]),
    line('axes', [end, -0.03], [end, h + 0.03]),
    line('axes', [-STUB, -STUB], [-STUB, h + STUB]),
    ...[bottom + 1.5 * CM, bottom + height - 1.5 * CM].map((y) => line('base', [-STUB, y], [end, y])),
    ...stations.flatMap((x) => linkShape(links, x, bottom)),
  ]);

  const below = -7 * page.mm;
  stations.forEach((x, ring) =>
    drawDimension(page, { from: [stations[ring - 1] ?? 0, below], to: [x, below] }, language),
  );
  drawDimension(
    page,
    { from: [end + 6 * page.mm, bottom], to: [end + 6 * page.mm, bottom + height] },
    language,
  );
  drawDimension(page, { from: [end + 12 * page.mm, 0], to: [end + 12 * page.mm, h] }, language);
  const face = around === 'support' ? text('support', 'apoio') : text('capital', 'capitel');
  page.write({ level: 'notes', lines: [face[language]] }, [
    { at: [-STUB / 2, -STUB / 2], direction: [0, 1] },
  ]);
  return page.entities;
}
