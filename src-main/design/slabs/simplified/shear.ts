import type { Diagnostic } from '../../../model/diagnostic';
import { lengthOf } from '../../../model/geometry/vector';
import { maxBy, present, sum } from '../../../model/lists';
import { SIDES, type Side } from '../../../model/project';
import type { OldShear } from '../../../model/slab-listing';
import { SIDE_NAMES } from '../../../model/terms';
import { text } from '../../../model/text';
import { check, isCheck, term, type Chapter, type Check, type Step } from '../../../model/working';
import { combine } from '../../../nbr6118/combinations';
import { slabShearResistance } from '../../../nbr6118/slabs';
import { ribShear, type RibShear } from '../ribbed/rib-checks';
import { isRibLayer } from '../ribbed/rib-layer';
import { axisAcross } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt } from './borders';
import { isPureCantilever, normalMoments, type LoadedPanel } from './moments';
import { checkOldShear } from './old-shear';
import { onlyRibAxis } from './panel';
import { largest } from './panel-plate';
import type { Tributary } from './reactions';
import { asSeenBy } from './sections';
import type { BottomSteel } from './span-steel';

/** The width of support over which local loads are taken to spread; one-way ribs share none. */
const SPREAD = 1;

function designShear(panel: LoadedPanel, side: Side, runs: Tributary[]): Step {
  const factors = panel.factors.ultimate;
  const uniform = (combine(panel.load, factors) * sum(runs, ({ area }) => area)) / sum(runs, lengthOf);
  const axis = onlyRibAxis(panel);
  const spread = (axis && panel.ribLayout?.ribs[axis]?.spacing) ?? SPREAD;
  const windows = runs.flatMap((run) =>
    (panel.criteria.simplified.spreadLoads ? [] : run.forces).map(({ at }) => {
      const within = run.forces.filter((force) => force.at >= at && force.at < at + spread - 1e-6);
      return sum(within, (force) => combine(force, factors)) / Math.min(spread, lengthOf(run));
    }),
  );
  const local = Math.max(0, ...windows);
  const name = SIDE_NAMES[side];
  return {
    ...term('V_{Sd}', uniform + local, 'lineLoad'),
    label: text(`Design shear, ${name.en} edge`, `Cortante de cálculo, bordo ${name.pt}`),
    clause: '14.7.6.1',
    formula: local > 0 ? 'p_{d}·A/ℓ + V_{loc}' : 'p_{d}·A/ℓ',
    inputs: [
      term('p_{d}', combine(panel.load, factors), 'areaLoad'),
      term(
        'A',
        sum(runs, ({ area }) => area),
        'area',
      ),
      term('ℓ', sum(runs, lengthOf), 'span'),
      ...(local > 0 ? [term('V_{loc}', local, 'lineLoad')] : []),
    ],
  };
}

/** The largest shear of the plate under a unit pressure, along a line at `distance` from a side. */
function plateShear({ plate: { plate, unitPressure } }: LoadedPanel, side: Side, distance: number): number {
  const { lines, distances } = plate.linesFrom(side);
  const stations = axisAcross(side) === 'x' ? plate.ys : plate.xs;
  const inward = side === 'left' || side === 'bottom' ? 1 : -1;
  const [moments, twists] = [normalMoments(unitPressure, side), unitPressure.mxy];
  const at = Math.max(
    1,
    distances.findLastIndex((each) => each <= Math.min(distance, present(distances.at(-1)) / 4)),
  );
  return largest(
    lines.slice(1, -1).map((line, index) => {
      const across =
        (moments[line[at + 1]] - moments[line[at - 1]]) / (distances[at + 1] - distances[at - 1]);
      const along =
        (twists[lines[index + 2][at]] - twists[lines[index][at]]) / (stations[index + 2] - stations[index]);
      return across + inward * along;
    }),
  );
}

/** A rib cannot pass its shear on to the others, so the middle ones take more than the side's mean. */
function onWorstRib(panel: LoadedPanel, side: Side, mean: Step, d: number): Step {
  const local = mean.inputs?.find(({ symbol }) => symbol === 'V_{loc}');
  const pressure = combine(panel.load, panel.factors.ultimate);
  const unit = plateShear(panel, side, d);
  const value = pressure * unit + (local?.value ?? 0);
  if (value <= mean.value) return mean;
  const inputs = [term('p_{d}', pressure, 'areaLoad'), term('v', unit, 'span'), ...(local ? [local] : [])];
  const note = text('The largest of the plate, at d from the support.', 'O maior da placa, a d do apoio.');
  return { ...mean, value, clause: '19.4.1', formula: local ? 'p_{d}·v + V_{loc}' : 'p_{d}·v', inputs, note };
}

export interface PanelShear {
  chapter: Chapter;
  reservations: Diagnostic[];
  /** The standard's check, where an old one has replaced it. */
  setAside: Check[];
  old?: OldShear;
}

const TITLE = text('Shear', 'Força cortante');

function byStandard(panel: LoadedPanel, shear: Step, layer: LayerDesign, isCurtailed: boolean): RibShear {
  if (isRibLayer(layer)) return ribShear(panel, shear, layer);
  const resistance = slabShearResistance(layer.strip, layer.provided / (isCurtailed ? 2 : 1), isCurtailed);
  const entries = [shear, resistance, check('shear', TITLE, '19.4.1', shear, resistance)];
  return { entries, usage: shear.value / resistance.value };
}

/** At the side where the shear comes nearest to the resistance. */
export function shearOf(
  panel: LoadedPanel,
  tributaries: Tributary[],
  borders: ReinforcedBorder[],
  bottom: BottomSteel,
): PanelShear {
  const { simplified } = panel.criteria;
  const isWaffle = panel.ribLayout !== undefined && !onlyRibAxis(panel) && !isPureCantilever(panel);
  const cases = SIDES.flatMap((side) => {
    const runs = tributaries.filter((run) => run.side === side);
    const below = bottom[axisAcross(side)];
    if (runs.length === 0 || !below) return [];
    const shear = designShear(panel, side, runs);
    const top = panel.sides[side] === 'fixed' ? bordersAt(borders, panel, side) : [];
    const layers =
      top.length > 0 ? top.map(({ layer }) => asSeenBy(panel, axisAcross(side), layer)) : [below];
    const isCurtailed = top.length === 0 && simplified.staggerBottom;
    return layers.map((layer) => ({
      standard: byStandard(
        panel,
        isWaffle ? onWorstRib(panel, side, shear, layer.strip.d) : shear,
        layer,
        isCurtailed,
      ),
      old: checkOldShear(panel, shear, layer),
    }));
  });
  const standard = maxBy(cases, (each) => each.standard.usage)?.standard;
  const old = maxBy(cases, (each) => each.old.usage)?.old;
  const isOld = simplified.shear !== 'standard';
  const shown = isOld ? old : standard;
  const reservation = shown?.reservation ?? standard?.reservation;
  return {
    chapter: { title: TITLE, entries: shown?.entries ?? [] },
    reservations: reservation ? [reservation] : [],
    setAside: isOld ? (standard?.entries.filter(isCheck) ?? []) : [],
    old: old?.stresses,
  };
}
