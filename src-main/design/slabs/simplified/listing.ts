import type { SlabListing } from '../../../model/slab-listing';
import { isRibLayer } from '../ribbed/rib-layer';
import { AXES, ENDS, type Axis } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { LoadedPanel } from './moments';
import { largest } from './panel-plate';
import { governingSpan } from './panel-working';
import { depthRatioOf } from './sections';
import type { BottomSteel } from './span-steel';

type Found = Pick<SlabListing, 'hogging' | 'shear'> & { bottom: BottomSteel; layers: LayerDesign[] };

export function listingOf(panel: LoadedPanel, { bottom, layers, hogging, shear }: Found): SlabListing {
  const { load, computed, plate, factors, concrete } = panel;
  const [pressure, span] = [load.g + load.q, governingSpan(panel)];
  const coefficient = (moment: number): number => (moment > 1e-3 ? (pressure * span ** 2) / moment : 0);
  const hoggingOf = (axis: Axis): number => Math.max(...ENDS[axis].map((side) => computed.hogging[side]));
  const deflection = largest(plate.field(pressure, factors.characteristic).w);
  const rows = AXES.flatMap((axis) => {
    const layer = bottom[axis];
    if (!layer) return [];
    const [ratio, width] = [depthRatioOf(layer), isRibLayer(layer) ? layer.section.tee.flange : 1];
    const area = layer.required === null ? null : layer.required * width;
    const block = ratio === undefined ? null : concrete.blockDepth * ratio * layer.strip.d;
    return [[axis, { area, block, layer: layers.indexOf(layer) }] as const];
  });
  return {
    pressure,
    coefficients: {
      mx: bottom.x ? coefficient(computed.sagging.x) : 0,
      my: bottom.y ? coefficient(computed.sagging.y) : 0,
      mxNeg: coefficient(hoggingOf('x')),
      myNeg: coefficient(hoggingOf('y')),
      deflection: (12 * (1 - plate.plate.spec.poisson ** 2) * deflection) / (pressure * span ** 4),
    },
    hogging,
    bottom: Object.fromEntries(rows),
    ...(shear && { shear }),
  };
}
