import type { BeamSpan } from '../../model/beam-results';
import type { Load } from '../../model/project';
import { grossSection } from '../beam-flexure';
import { bentSection, isCantilever, sectionAt, type BeamContext } from './context';
import { envelope, integral, valueAt, type Cases } from './diagrams';

/** The largest deflection of a span, uncracked, from the line of its supports. */
export interface ElasticDeflection {
  /** What cracking increases. */
  bending: number;
  /** What a cantilever rises by as its root turns; cracking is not counted on to increase it. */
  relief: number;
}

/** The root's slope is read over this length, which spans an element of any mesh. */
const ROOT_LENGTH = 0.5;

/**
 * Integrates the span's own moments over its gross section, flange included, so that the result does not depend on
 * the stiffness that the floor's method gave the beam. `analysed` only tells how a cantilever's root turns.
 */
export function elasticDeflections(
  { layout, concrete }: BeamContext,
  span: BeamSpan,
  places: number[],
  moment: Cases,
  analysed: Cases,
): (factors: Load) => ElasticDeflection {
  const rigidities = new Map(
    layout.sections.map((section) => [
      section,
      concrete.Ecs * grossSection(bentSection(section, span, 'bottom')).inertia,
    ]),
  );
  const flexibility = places.map((at) => 1 / (rigidities.get(sectionAt(layout, at)) ?? Infinity));
  const slopes = moment.map((values) =>
    integral(
      places,
      values.map((value, at) => -value * flexibility[at]),
    ),
  );
  const curves = slopes.map((slope) => integral(places, slope));
  const last = places.length - 1;
  const length = places[last] - places[0];

  if (!isCantilever(span)) {
    const sags = curves.map((curve) =>
      curve.map((value, at) => value - (curve[last] * (places[at] - places[0])) / length),
    );
    return (factors) => ({ bending: Math.max(0, ...envelope(sags, factors, 1)), relief: 0 });
  }
  const [root, tip] = span.supports[0] === null ? [last, 0] : [0, last];
  const reach = Math.min(ROOT_LENGTH, length);
  const near = places[root] + Math.sign(tip - root) * reach;
  const tips = curves.map((curve, part) => {
    const own = curve.map(
      (value, at) => value - curve[root] - slopes[part][root] * (places[at] - places[root]),
    );
    const turn =
      (valueAt(places, analysed[part], near) - analysed[part][root] - valueAt(places, own, near)) / reach;
    return [own[tip], turn * length];
  });
  return (factors) => {
    const [own, turned] = envelope(tips, factors, 1);
    return { bending: Math.max(0, own) + Math.max(0, turned), relief: Math.max(0, -turned) };
  };
}
