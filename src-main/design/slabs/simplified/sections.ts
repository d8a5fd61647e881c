import { equivalentThickness, teeOf, type Tee } from '../../../model/ribs/rib-section';
import { text } from '../../../model/text';
import { term, type Step } from '../../../model/working';
import { flexuralSteel } from '../../../nbr6118/flexure';
import { ribFlexure } from '../../../nbr6118/ribs';
import { designRibLayer, isRibLayer, type RibLayer } from '../ribbed/rib-layer';
import { AXES, type Axis } from '../slab-context';
import { designLayer, type LayerDemand, type LayerDesign } from '../steel-layer';
import type { LoadedPanel } from './moments';

// A panel's section is a solid strip or a rib. Its solid regions add weight and no strength.

const teeAlong = ({ ribLayout }: LoadedPanel, axis: Axis, h: number): Tee | undefined =>
  ribLayout && teeOf(ribLayout.ribs, axis, h);

export function designAlong(panel: LoadedPanel, axis: Axis, demand: LayerDemand): LayerDesign {
  const tee = teeAlong(panel, axis, demand.h);
  return tee ? designRibLayer(demand, tee) : designLayer(demand);
}

/** The top bars of a border in this panel's own section, which may not be the one that they were designed for. */
export function asSeenBy(panel: LoadedPanel, axis: Axis, layer: LayerDesign): LayerDesign | RibLayer {
  if (!panel.ribLayout && !isRibLayer(layer)) return layer;
  const { label, moment, required, bars, type, bond, outermost, provided, anchorage, chapter } = layer;
  const strip = { ...layer.strip, h: panel.h, d: layer.strip.d + panel.h - layer.strip.h };
  const solid = { label, moment, required, bars, type, strip, bond, outermost, provided, anchorage, chapter };
  const tee = teeAlong(panel, axis, panel.h);
  return tee ? { ...solid, section: { ...strip, tee, face: 'top' } } : solid;
}

/** x/d under the design moment; nothing if no steel resists it. */
export function depthRatioOf(layer: LayerDesign): number | undefined {
  const flexure = isRibLayer(layer)
    ? ribFlexure(layer.moment * layer.section.tee.flange, layer.section)
    : flexuralSteel(layer.moment, layer.strip);
  return flexure?.depthRatio.value;
}

/** Of the solid slab with the same inertia; for unlike ribs, their geometric mean. */
export function stiffThickness(panel: LoadedPanel): number {
  const [first = panel.h, second = first] = AXES.flatMap((axis) => teeAlong(panel, axis, panel.h) ?? []).map(
    equivalentThickness,
  );
  return Math.sqrt(first * second);
}

export function rigidityOf(panel: LoadedPanel): Step {
  const { Ecs } = panel.concrete;
  const { poisson } = panel.plate.plate.spec;
  return {
    ...term('D', (Ecs * stiffThickness(panel) ** 3) / (12 * (1 - poisson ** 2)), 'rigidity'),
    label: text('Flexural rigidity', 'Rigidez à flexão'),
    formula: `E_{cs}·${panel.ribLayout ? 'h_{eq}' : 'h'}³/[12·(1 − ν²)]`,
    inputs: [term('E_{cs}', Ecs, 'modulus'), term('ν', poisson, 'ratio')],
  };
}
