import { lengthOf } from '../../../model/geometry/vector';
import { maxBy, minBy, sum } from '../../../model/lists';
import { SIDES, type Side } from '../../../model/project';
import { SIDE_NAMES } from '../../../model/terms';
import { text } from '../../../model/text';
import { check, term, type Chapter, type Step } from '../../../model/working';
import { combine } from '../../../nbr6118/combinations';
import { slabShearResistance } from '../../../nbr6118/slabs';
import { axisAcross, type Axis } from '../slab-context';
import type { LayerDesign } from '../steel-layer';
import type { ReinforcedBorder } from './border-steel';
import { bordersAt } from './borders';
import type { LoadedPanel } from './moments';
import type { Tributary } from './reactions';

/** The width of support over which local loads are taken to spread. */
const SPREAD = 1;

function designShear(panel: LoadedPanel, side: Side, runs: Tributary[]): Step {
  const factors = panel.factors.ultimate;
  const uniform = (combine(panel.load, factors) * sum(runs, ({ area }) => area)) / sum(runs, lengthOf);
  const windows = runs.flatMap((run) =>
    run.forces.map(({ at }) => {
      const within = run.forces.filter((force) => force.at >= at && force.at < at + SPREAD - 1e-6);
      return sum(within, (force) => combine(force, factors)) / Math.min(SPREAD, lengthOf(run));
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

/** At the side where the shear comes nearest to the resistance. */
export function shearChapter(
  panel: LoadedPanel,
  tributaries: Tributary[],
  borders: ReinforcedBorder[],
  bottom: Record<Axis, LayerDesign>,
): Chapter {
  const cases = SIDES.flatMap((side) => {
    const runs = tributaries.filter((run) => run.side === side);
    if (runs.length === 0) return [];
    const top =
      panel.sides[side] === 'fixed' ? bordersAt(borders, panel, side).map(({ layer }) => layer) : [];
    const resistances = (top.length > 0 ? top : [bottom[axisAcross(side)]]).map(({ strip, provided }) =>
      slabShearResistance(strip, provided),
    );
    const resistance = minBy(resistances, ({ value }) => value) ?? resistances[0];
    return [{ shear: designShear(panel, side, runs), resistance }];
  });
  const worst = maxBy(cases, ({ shear, resistance }) => shear.value / resistance.value);
  const title = text('Shear', 'Força cortante');
  if (!worst) return { title, entries: [] };
  const { shear, resistance } = worst;
  return { title, entries: [shear, resistance, check('shear', title, '19.4.1', shear, resistance)] };
}
