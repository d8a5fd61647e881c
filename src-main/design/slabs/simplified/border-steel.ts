import { maxBy, minBy, present } from '../../../model/lists';
import { supportId } from '../../../model/plan/slab-edges';
import { SIDE_NAMES } from '../../../model/terms';
import { text, type Text } from '../../../model/text';
import { check, failedChecks, term, type Step } from '../../../model/working';
import { edgeBarReach, slabMomentShift } from '../../../nbr6118/slabs';
import { axisAcross, shortSpan } from '../slab-context';
import { designLayer, type LayerDemand, type LayerDesign } from '../steel-layer';
import { ownHogging, type Border, type BorderSide } from './borders';
import { hoggingAt, isPureCantilever, normalMoments } from './moments';
import { isLeftBare, oldReach } from './old-detailing';
import { designAlong } from './sections';

export interface ReinforcedBorder extends Border {
  layer: LayerDesign;
  /** How far the bars run past the face of the support, into each slab. */
  reaches: number[];
  /** At a border with no slab beyond it, the leg that anchors the bars in the support. */
  anchorLeg: number;
  /** The old criteria have made the bars shorter than the standard asks, or left them out. */
  isShort: boolean;
  isOmitted: boolean;
}

/** The depth that both slabs share, under the lower of their top faces. */
function sharedDepth({ slabs }: Border): number {
  const soffit = Math.min(...slabs.map(({ panel }) => panel.slab.drop + panel.h));
  return soffit - Math.max(...slabs.map(({ panel }) => panel.slab.drop));
}

/** Where the slab stops hogging, with the border's moment on its edge and no live load to help. */
function zeroMomentDistance({ panel, side }: BorderSide, moment: number): number {
  const { plate, load, criteria } = panel;
  const factors = { g: criteria.loads.gammaG, q: 0 };
  const alone = hoggingAt(plate, plate.field(load.g * factors.g, factors), side);
  const field = plate.field(load.g * factors.g, factors, { [side]: Math.min(0, alone - moment) });
  const moments = normalMoments(field, side);
  const { lines, distances } = plate.plate.linesFrom(side);
  const middle = lines[Math.floor(lines.length / 2)];
  return distances[middle.findIndex((point) => moments[point] > 0)] ?? Infinity;
}

function reachInto(each: BorderSide, border: Border, layer: LayerDesign): number {
  const { panel } = each;
  if (panel.behaviour === 'cantilever') return Infinity;
  const { ultimate } = border.moment;
  if (border.slabs.length === 1 && ultimate === 0) return edgeBarReach(shortSpan(panel.rectangle));
  const spans = border.slabs
    .map((other) => other.panel)
    .filter(({ behaviour }) => behaviour !== 'cantilever');
  const customary =
    panel.criteria.slabs.topReach * Math.max(...spans.map(({ rectangle }) => shortSpan(rectangle)));
  const shift = slabMomentShift(layer.strip.d);
  const pastZero = ultimate > 0 ? zeroMomentDistance(each, ultimate) + shift + 10 * layer.type.diameter : 0;
  return Math.max(customary, pastZero, shift + layer.anchorage);
}

function labelOf({ slabs, supports }: Border): Text {
  if (slabs.length === 2) {
    const names = slabs.map(({ panel }) => panel.id).join('–');
    return text(`Top, ${names}`, `Negativo ${names}`);
  }
  const [side, support] = [
    SIDE_NAMES[slabs[0].side],
    supportId(supports.find(({ kind }) => kind !== 'column') ?? supports[0]),
  ];
  return text(`Top, ${side.en} edge (${support})`, `Negativo, bordo ${side.pt} (${support})`);
}

function designMoment(border: Border): Step {
  const { slabs, rule, formula } = border;
  // A slab held on two adjacent sides twists throughout, and these bars cross all of it.
  const twisted = slabs
    .filter(({ panel }) => panel.behaviour === 'cantilever' && !isPureCantilever(panel))
    .map(({ panel, side }) => panel.moments.ultimate.top[axisAcross(side)]);
  const value = Math.max(border.moment.ultimate, ...twisted);
  const inputs = slabs.map((each, index) => term(`X_{${index + 1}}`, ownHogging(each, 'ultimate'), 'moment'));
  const step: Step = {
    ...term('M_{d}', value, 'moment'),
    label: text('Design moment', 'Momento de cálculo'),
  };
  if (value > border.moment.ultimate) return { ...step, clause: 'Wood (1968)', formula: '|m| + |m_{xy}|' };
  return { ...step, note: rule, ...(formula && { clause: '14.7.6.2', formula, inputs }) };
}

/** Bars fixed in a support with no slab beyond must be anchored in its width and depth. */
function anchorInSupport(border: Border, layer: LayerDesign): number {
  const { panel } = border.slabs[0];
  const { beamCover, slabTopCover } = panel.covers;
  const bands = border.supports.flatMap((support) => (support.kind === 'column' ? [] : [support.band]));
  if (border.slabs.length === 2 || layer.moment === 0) return 0;
  const width = Math.min(0.2, ...bands.map(({ b }) => b)) - beamCover;
  const soffits = border.supports.map((support) =>
    support.kind === 'beam' ? support.band.drop + support.band.h : Infinity,
  );
  const room = Math.min(...soffits) - panel.slab.drop - slabTopCover - beamCover;
  const leg = Math.min(room, layer.anchorage - width);
  layer.chapter.entries.push(
    check(
      'anchorage',
      text('Anchorage in the support', 'Ancoragem no apoio'),
      '9.4.2.5',
      term('ℓ_{b,nec}', layer.anchorage, 'length'),
      term('ℓ_{ef}', width + Math.max(0, leg), 'length'),
    ),
  );
  return leg;
}

/** Solid slabs share one section. A ribbed one has its own, and the section that asks for more steel governs. */
function designOver({ slabs }: Border, demand: LayerDemand): LayerDesign {
  if (slabs.every(({ panel }) => !panel.ribLayout)) return designLayer(demand);
  const top = Math.max(...slabs.map(({ panel }) => panel.slab.drop));
  const layers = slabs.map(({ panel, side }) =>
    designAlong(panel, axisAcross(side), { ...demand, h: panel.h + panel.slab.drop - top }),
  );
  return present(
    maxBy(layers, ({ chapter, provided }) => (failedChecks([chapter]).length > 0 ? Infinity : provided)),
  );
}

export function reinforceBorder(border: Border): ReinforcedBorder {
  const panels = border.slabs.map(({ panel }) => panel);
  const weaker = present(minBy(panels, ({ concrete }) => concrete.fck));
  const thinner = present(minBy(panels, ({ h }) => h));
  const ultimate = designMoment(border);
  const { process, twiceDepth } = weaker.criteria.simplified;
  const layer = designOver(border, {
    label: labelOf(border),
    face: 'top',
    ultimate,
    frequent: border.moment.frequent,
    duty: { kind: panels.length === 1 && ultimate.value === 0 ? 'edge' : 'main' },
    h: sharedDepth(border),
    cover: Math.max(...panels.map(({ covers }) => covers.slabTopCover)),
    concrete: weaker.concrete,
    criteria: { ...weaker.criteria, steel: thinner.criteria.steel },
    // The limits that the old processes break are reported as warnings, so that their results stand.
    delta: process === 'elastic' ? border.delta : 1,
    widest: twiceDepth === 'all' ? undefined : weaker.criteria.slabs.maxSpacing,
  });
  const needed = border.slabs.map((each) => reachInto(each, border, layer));
  const reaches = border.slabs.map((each, index) => oldReach(each, border, layer, needed[index]));
  return {
    ...border,
    layer,
    reaches,
    isShort: reaches.some((reach, index) => reach < needed[index] - 1e-6),
    isOmitted: isLeftBare(border),
    anchorLeg: anchorInSupport(border, layer),
  };
}
