import { byLevel, type Entity } from '../../drawing/entities';
import { CAP_HEIGHT } from '../../drawing/font';
import { LEVELS, type Level } from '../../drawing/levels';
import { heading, move, type Point } from '../../model/geometry/vector';
import { DEGREE } from '../../model/units';
import type { Page } from '../pdf/sheets-pdf';

const ANCHORS = { left: 'start', centre: 'middle', right: 'end' };

const figure = (value: number): number => Math.round(value * 1000) / 1000;

/** XML has no way to write control characters. */
const escaped = (value: string): string =>
  value.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function element(entity: Entity, ink: string, pageHeight: number): string {
  const place = ([x, y]: Point): number[] => [figure(x), figure(pageHeight - y)];
  const solid = `fill="${entity.colour ?? ink}" stroke="none"`;
  if (entity.kind === 'text') {
    const { at, angle, height, align, bold } = entity;
    const transform = `translate(${place(at)}) rotate(${figure(-angle / DEGREE)})`;
    const font = `font-size="${figure(height / CAP_HEIGHT)}"${bold ? ' font-weight="bold"' : ''}`;
    return `<text transform="${transform}" ${font} text-anchor="${ANCHORS[align]}" ${solid}>${escaped(entity.text)}</text>`;
  }
  const paint = entity.filled ? solid : entity.colour ? `stroke="${entity.colour}"` : '';
  if (entity.kind === 'path')
    return `<${entity.closed ? 'polygon' : 'polyline'} points="${entity.points.map(place).join(' ')}" ${paint}/>`;
  const radius = figure(entity.radius);
  if (!entity.arc) {
    const [x, y] = place(entity.centre);
    return `<circle cx="${x}" cy="${y}" r="${radius}" ${paint}/>`;
  }
  // In three parts, since SVG finds the centre from the ends, which is unsteady near half and whole turns.
  const [start, end] = entity.arc;
  const points = [0, 1, 2, 3].map((part) =>
    place(move(entity.centre, heading(start + ((end - start) * part) / 3), entity.radius)),
  );
  return `<path d="M${points.join(` A${radius},${radius} 0 0 0 `)}" ${paint}/>`;
}

/** At true size, with a group for each level. */
export function writeSvg({ title, size, entities, pens }: Page): Uint8Array {
  const [width, height] = size.map(figure);
  const groups = byLevel(entities).flatMap(([name, members]) => {
    const { pen, dash, paper }: Level = LEVELS[name];
    const dashes = dash ? ` stroke-dasharray="${dash.join(' ')}"` : '';
    return [
      `<g id="${name}" stroke="${paper}" stroke-width="${pens?.[name] ?? pen}"${dashes}>`,
      ...members.map((entity) => element(entity, paper, height)),
      '</g>',
    ];
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"` +
      ' fill="none" stroke-linecap="round" stroke-linejoin="round" xml:space="preserve"' +
      ' font-family="Arimo, Arial, Helvetica, sans-serif" style="background: #fff">',
    `<title>${escaped(title)}</title>`,
    ...groups,
    '</svg>\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}
