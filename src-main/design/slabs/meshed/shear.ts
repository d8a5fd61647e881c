import { valueAt } from '../../../engine/mesh/locator';
import type { Diagnostic } from '../../../model/diagnostic';
import { contains, edgesOf, type Region } from '../../../model/geometry/polygon';
import {
  directionOf,
  distance,
  distanceToSegment,
  dot,
  leftOf,
  lengthOf,
  move,
  pointAlong,
  toLocal,
  type Point,
  type Segment,
} from '../../../model/geometry/vector';
import { maxBy, present, range, splitRuns, sum } from '../../../model/lists';
import { NEAR } from '../../../model/plan/members';
import { ribLayout } from '../../../model/ribs/rib-layout';
import { text } from '../../../model/text';
import { check, term, type Chapter, type Step } from '../../../model/working';
import { slabShearResistance } from '../../../nbr6118/slabs';
import { LONGEST_PUNCHED_FACE } from '../../punching/column-joints';
import { ribShear } from '../ribbed/rib-checks';
import { isRibLayer } from '../ribbed/rib-layer';
import { AXES } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { DesignField } from './slab-field';
import { directionOfAxis } from './slab-spans';

/** A point of a section that lies parallel to a support. */
interface Sample {
  /** Across the section, by load case. */
  shears: number[];
  /** The bars in tension there, counting all that cross the section. */
  layer: LayerDesign;
}

const PITCH = 0.125;
/** The width of section over which the shear is averaged. */
const SPREAD = 1;
const SHORTEST_FACE = 0.5;

function sampleAt(field: DesignField, point: Point, normal: Point): Sample | undefined {
  const { slab, structure, locator, runs, cases, shears } = field;
  const place = locator.inside(toLocal(structure.frame, point));
  if (!place) return undefined;
  const parts = AXES.map((axis) => dot(normal, directionOfAxis(slab, axis)));
  const node = place.nodes[place.weights.indexOf(Math.max(...place.weights))];
  const main = runs[Math.abs(parts[0]) >= Math.abs(parts[1]) ? 'x' : 'y'];
  const face = valueAt(place, main.bending) < 0 && main.top.designs[node] ? 'top' : 'bottom';
  const layer = main[face].designs[node];
  if (!layer) return undefined;
  const provided = isRibLayer(layer)
    ? main[face].provided[node]
    : sum(AXES.entries(), ([index, axis]) => parts[index] ** 2 * runs[axis][face].provided[node]);
  const across = (at: number): number => parts[0] * shears[at] + parts[1] * shears[at + 1];
  return {
    shears: range(cases).map((each) =>
      sum(range(3), (k) => place.weights[k] * across(2 * (place.nodes[k] * cases + each))),
    ),
    layer: { ...layer, provided },
  };
}

/** The stretches of section at d from the supports, and at the edge of the solid parts of a ribbed slab. */
function sections(field: DesignField): Sample[][] {
  const { slab, structure, spans } = field;
  const { plan } = structure;
  const layout = ribLayout(plan, slab);
  const d = slab.h - slab.covers.slabCover - 0.005;
  const bands: Region = [...plan.beams, ...plan.walls].map(({ ring }) => ring);
  const corners = spans.bareColumns.flatMap(({ ring }) => ring);

  // Several slabs may share one long face.
  const longFaces = spans.columns
    .flatMap(({ ring }) => edgesOf(ring))
    .filter((face) => lengthOf(face) > LONGEST_PUNCHED_FACE);

  const depthAt = (edge: Segment, outside: Point): number | undefined => {
    if (layout && contains(layout.solid, outside)) return NEAR;
    const isLong =
      lengthOf(edge) > LONGEST_PUNCHED_FACE ||
      longFaces.some((face) => distanceToSegment(face, outside) < 1.5 * NEAR);
    const isColumn = isLong && spans.columns.some(({ ring }) => contains([ring], outside));
    return isColumn || bands.some((ring) => contains([ring], outside)) ? d : undefined;
  };
  return (layout?.ribbed ?? slab.clear)
    .flatMap(edgesOf)
    .filter((edge) => lengthOf(edge) > SHORTEST_FACE)
    .flatMap((edge) => {
      const [inward, count] = [leftOf(directionOf(edge)), Math.round(lengthOf(edge) / PITCH + 1e-3)];
      const samples = range(count).map((index) => {
        const foot = pointAlong(edge, ((index + 0.5) * lengthOf(edge)) / count);
        const depth = depthAt(edge, move(foot, inward, -NEAR));
        if (depth === undefined) return undefined;
        const point = move(foot, inward, depth);
        const isPunched = depth === d && corners.some((corner) => distance(corner, point) < 2 * d);
        return isPunched ? undefined : sampleAt(field, point, inward);
      });
      return splitRuns(samples, ([first], next) => !first === !next)
        .map((run) => run.filter((sample) => sample !== undefined))
        .filter((run) => run.length * PITCH >= SHORTEST_FACE);
    });
}

function designShear({ factors: { ultimate } }: DesignField, window: Sample[]): number {
  const [permanent, ...live] = window[0].shears.map(
    (_, each) => sum(window, ({ shears }) => shears[each]) / window.length,
  );
  const towards = (sign: number): number =>
    ultimate.g * sign * permanent + ultimate.q * sum(live, (shear) => Math.max(0, sign * shear));
  return Math.max(towards(1), towards(-1));
}

/** Where the shear comes nearest to the resistance. Nothing for a slab that only columns carry. */
export function shearCheck(field: DesignField): { chapter: Chapter; reservation?: Diagnostic } | undefined {
  const windows = sections(field).flatMap((samples) => {
    const width = Math.min(samples.length, Math.round(SPREAD / PITCH));
    return range(samples.length - width + 1).map((start) => {
      const { layer } = samples[start + Math.floor(width / 2)];
      const shear = designShear(field, samples.slice(start, start + width));
      const web = isRibLayer(layer) ? layer.section.tee.web / layer.section.tee.flange : 1;
      const usage = shear / (web * slabShearResistance(layer.strip, layer.provided / web).value);
      return { shear, layer, usage, width: width * PITCH };
    });
  });
  if (windows.length === 0) return undefined;
  const { shear: value, layer, width } = present(maxBy(windows, ({ usage }) => usage));
  const title = text('Shear', 'Força cortante');
  const shear: Step = {
    ...term('V_{Sd}', value, 'lineLoad'),
    label: text('Design shear, at d from the support', 'Cortante de cálculo, a d do apoio'),
    clause: '19.4.1',
    formula: '∫v·ds/b',
    inputs: [term('b', width, 'span')],
  };
  if (isRibLayer(layer)) {
    const { entries, reservation } = ribShear(
      field.slab,
      { ...shear, label: text('Design shear', 'Cortante de cálculo') },
      layer,
    );
    return { chapter: { title, entries }, reservation };
  }
  const resistance = slabShearResistance(layer.strip, layer.provided);
  return {
    chapter: { title, entries: [shear, resistance, check('shear', title, '19.4.1', shear, resistance)] },
  };
}
