import { distanceToRegion } from '../../../model/geometry/polygon';
import { toGlobal, type Point } from '../../../model/geometry/vector';
import { slabRectangle } from '../../../model/plan/slab-rectangle';
import type { Side } from '../../../model/project';
import type { Face } from '../../../model/results';
import { text, type Text } from '../../../model/text';
import { term, type Step } from '../../../model/working';
import type { Combination } from '../../../nbr6118/combinations';
import { flexuralSteel } from '../../../nbr6118/flexure';
import type { SteelDuty } from '../../../nbr6118/slabs';
import { AXES, axisAcross, otherAxis, type Axis } from '../slab-context';
import { designLayer, type LayerDemand, type LayerDesign } from '../steel-layer';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt, type Border } from './borders';
import { hasFreeSide, isPureCantilever, usesWoodArmer, type LoadedPanel } from './moments';
import { onlyRibAxis } from './panel';
import { isPlastic } from './plastic';
import { designAlong } from './sections';
import { spanMoment } from './span-moments';

/** Bars across a whole slab, or in one corner of it. */
export interface SpanLayer {
  face: Face;
  axis: Axis;
  layer: LayerDesign;
  corner?: [Side, Side];
}

const designMoment = (value: number, details: Partial<Step> = {}): Step => ({
  ...term('M_{d}', value, 'moment'),
  label: text('Design moment', 'Momento de cálculo'),
  ...details,
});

const WOOD_ARMER = { clause: 'Wood (1968)', formula: '|m| + |m_{xy}|' };

function demandOf(panel: LoadedPanel, face: Face, label: Text, ultimate: Step, duty: SteelDuty): LayerDemand {
  const { h, concrete, criteria, covers } = panel;
  const cover = face === 'bottom' ? covers.slabCover : covers.slabTopCover;
  return { label, face, ultimate, duty, frequent: 0, h, cover, concrete, criteria };
}

const inside = (demand: LayerDemand, outer: LayerDesign | undefined): LayerDemand => ({
  ...demand,
  outerBar: outer?.type.diameter,
});

function bottomDuty(panel: LoadedPanel, main?: LayerDesign): SteelDuty {
  if (panel.behaviour === 'cantilever' && isPureCantilever(panel)) return { kind: 'secondary', mainArea: 0 };
  if (panel.criteria.analysis.method === 'flexible-beams') return { kind: 'main' };
  if (panel.behaviour !== 'one-way') return { kind: 'two-way' };
  return main && panel.rectangle.skew === 0
    ? { kind: 'secondary', mainArea: main.required ?? 0 }
    : { kind: 'main' };
}

/** One-way ribs have no bottom steel across them. */
export type BottomSteel = Partial<Record<Axis, LayerDesign>>;

/** The direction with the larger moment lies outermost. */
export function bottomSteel(panel: LoadedPanel, borders: Border[]): BottomSteel {
  const { criteria, behaviour, mainAxis } = panel;
  const moment = (axis: Axis, name: Combination): number => spanMoment(panel, borders, axis, name).bottom;
  const design = (axis: Axis, main?: LayerDesign): LayerDesign => {
    const { bottom, increase } = spanMoment(panel, borders, axis, 'ultimate');
    const ultimate = designMoment(bottom, {
      clause: isPlastic(panel) ? '14.7.4' : '11.8.2',
      ...(usesWoodArmer(panel) && !onlyRibAxis(panel) && WOOD_ARMER),
      ...(increase > 0 && {
        formula: 'M_{d,0} + ΣΔX/2',
        inputs: [term('M_{d,0}', bottom - increase, 'moment'), term('ΣΔX', 2 * increase, 'moment')],
      }),
    });
    const label = text(`Bottom, ${axis} direction`, `Positivo, direção ${axis}`);
    const base = demandOf(panel, 'bottom', label, ultimate, bottomDuty(panel, main));
    const { twiceDepth } = criteria.simplified;
    const isLimited = twiceDepth === 'all' || (twiceDepth === 'one-way' && behaviour === 'one-way');
    const widest = isLimited ? undefined : criteria.slabs.maxSpacing;
    return designAlong(panel, axis, { ...inside(base, main), frequent: moment(axis, 'frequent'), widest });
  };
  const byMoment = moment('y', 'ultimate') > 1.0001 * moment('x', 'ultimate') ? 'y' : 'x';
  const outer: Axis = behaviour === 'two-way' ? byMoment : mainAxis;
  const first = design(outer);
  return {
    [outer]: first,
    ...(!onlyRibAxis(panel) && { [otherAxis(outer)]: design(otherAxis(outer), first) }),
  };
}

function cornerExists(panel: LoadedPanel, [first, second]: [Side, Side]): boolean {
  const rectangle = slabRectangle(panel);
  const corner: Point = [first === 'left' ? 0 : rectangle.lx, second === 'bottom' ? 0 : rectangle.ly];
  return distanceToRegion(panel.region, toGlobal(rectangle, corner)) < 0.3;
}

const falls = (layer: LayerDesign | undefined, moment: number): boolean =>
  layer !== undefined && layer.provided < (flexuralSteel(moment, layer.strip)?.area.value ?? Infinity);

/** Bars for the twisting moment at pinned corners, where the other layers fall short of it. */
function twistSteel(panel: LoadedPanel, borders: ReinforcedBorder[], bottom: BottomSteel): SpanLayer[] {
  const { criteria, sides, moments } = panel;
  if (!criteria.slabs.cornerSteel || criteria.analysis.method === 'flexible-beams') return [];
  if (panel.behaviour === 'cantilever') return [];
  const corners = moments.ultimate.twist.filter(
    (twist) => twist.sides.every((side) => sides[side] === 'pinned') && cornerExists(panel, twist.sides),
  );
  const weakestTop = (side: Side): LayerDesign | undefined =>
    bordersAt(borders, panel, side)
      .map(({ layer }) => layer)
      .sort((a, b) => a.provided - b.provided)[0];

  const deficits = corners.flatMap(({ sides: corner, value }) =>
    corner.flatMap((side) =>
      (['top', 'bottom'] as const)
        .map((face) => ({ corner, value, face, axis: axisAcross(side) }))
        .map((place) => ({ ...place, present: place.face === 'top' ? weakestTop(side) : bottom[place.axis] }))
        .filter(({ present }) => falls(present, value)),
    ),
  );
  // Beside a free edge the twist spreads over the slab instead of keeping to a corner.
  if (hasFreeSide(panel) && deficits.some(({ face }) => face === 'top')) {
    const twist = Math.max(...corners.map(({ value }) => value));
    return AXES.map((axis) => {
      const label = text(`Top mesh, ${axis} direction`, `Malha superior, direção ${axis}`);
      const demand = demandOf(panel, 'top', label, designMoment(twist, WOOD_ARMER), { kind: 'two-way' });
      return { face: 'top', axis, layer: designLayer(inside(demand, bottom[axis])) };
    });
  }
  return deficits.map(({ corner, value, face, axis, present }) => {
    const name = face === 'top' ? text('top', 'superior') : text('bottom', 'inferior');
    const label = text(`Corner, ${name.en}, ${axis} direction`, `Canto, ${name.pt}, direção ${axis}`);
    const demand = demandOf(panel, face, label, designMoment(value, { formula: '|m_{xy}|' }), {
      kind: 'edge',
    });
    return {
      face,
      axis,
      corner,
      layer: designLayer({ ...inside(demand, present), existing: present?.provided }),
    };
  });
}

/** Under the main bars of a cantilever, parallel to its root. */
function distributionSteel(panel: LoadedPanel, borders: ReinforcedBorder[]): SpanLayer[] {
  if (!isPureCantilever(panel)) return [];
  const axis = otherAxis(panel.mainAxis);
  const main = bordersAt(borders, panel).map(({ layer }) => layer);
  const duty: SteelDuty = {
    kind: 'secondary',
    mainArea: Math.max(0, ...main.map(({ required }) => required ?? 0)),
  };
  const label = text('Top, distribution', 'Negativo, distribuição');
  const demand = demandOf(
    panel,
    'top',
    label,
    designMoment(panel.moments.ultimate.top[axis], WOOD_ARMER),
    duty,
  );
  return [{ face: 'top', axis, layer: designLayer(inside(demand, main[0])) }];
}

export function spanSteel(panel: LoadedPanel, borders: ReinforcedBorder[], bottom: BottomSteel): SpanLayer[] {
  return [
    ...AXES.flatMap((axis): SpanLayer[] => {
      const layer = bottom[axis];
      return layer ? [{ face: 'bottom', axis, layer }] : [];
    }),
    // A ribbed slab has its topping mesh, and all its bottom steel reaches the supports (20.1).
    ...(panel.ribLayout ? [] : [...distributionSteel(panel, borders), ...twistSteel(panel, borders, bottom)]),
  ];
}
