import { Ruler } from '@lucide/vue';
import { segmentsOf, signedArea } from '@main/model/geometry/polygon';
import { lengthOf, subtract, type Point } from '@main/model/geometry/vector';
import { sum } from '@main/model/lists';
import { compose, text, type Text } from '@main/model/text';
import { spell } from '@main/model/units';
import { apart, guide } from './steps';
import type { Step, Tool } from './tool';

function reading(points: Point[]): Text {
  const stretches = segmentsOf(points);
  const last = stretches.at(-1);
  if (!last)
    return points.length > 0 ? text('Next point', 'Próximo ponto') : text('First point', 'Primeiro ponto');
  const [dx, dy] = subtract(last.to, last.from).map((length) => spell(length, 'length'));
  const [total, area] = [
    spell(sum(stretches, lengthOf), 'length'),
    spell(Math.abs(signedArea(points)), 'area'),
  ];
  return compose((language) => {
    const own = `${spell(lengthOf(last), 'length')[language]} · Δx ${dx[language]} · Δy ${dy[language]}`;
    const sums = ` · total ${total[language]} · ${text('area', 'área')[language]} ${area[language]}`;
    return own + (stretches.length > 1 ? sums : '');
  });
}

const measuring = (points: Point[]): Step => ({
  prompt: reading(points),
  base: points.at(-1),
  preview: ({ at }) => [guide(...points, at)],
  point: ({ at }) => measuring([...points, points.length > 0 ? apart(points[points.length - 1], at).to : at]),
});

export const measureTool: Tool = {
  label: text('Measure', 'Medir'),
  help: text(
    'Two points give a distance; more give the total and the area. Enter starts again.',
    'Dois pontos dão uma distância; mais pontos, o total e a área. Enter recomeça.',
  ),
  icon: Ruler,
  shortcut: 'X',
  start: () => measuring([]),
};
