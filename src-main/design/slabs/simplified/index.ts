import { present } from '../../../model/lists';
import type { FloorPlan } from '../../../model/plan/floor-plan';
import type { Stretch } from '../../../model/plan/slab-edges';
import { CM, tidy } from '../../../model/units';
import { failedChecks } from '../../../model/working';
import type { Progress } from '../../progress';
import type { SelfWeights } from '../../self-weight';
import { localForces } from '../local-loads';
import type { SlabContext } from '../slab-context';
import type { SlabOutcome, SlabsDesign } from '../slab-method';
import { reinforceBorder, type ReinforcedBorder } from './border-steel';
import { bordersOf } from './borders';
import { breachesOf } from './breaches';
import { loadPanel } from './moments';
import { isContinuous, panelsOf, type Panel } from './panel';
import { layBars } from './panel-bars';
import { designPanel, type PanelDesign } from './panel-design';
import { PanelPlate } from './panel-plate';
import { leastThicknessOf } from './panel-working';
import { withPlasticMoments } from './plastic';
import { supportLoads, tributariesOf, type Tributary } from './reactions';
import { reservationsAbout } from './reservations';

interface Trial {
  panel: Panel;
  h: number;
  tributaries: Tributary[];
  /** Absent when the method refuses the slab. */
  plate?: PanelPlate;
}

const THICKEST = 0.6;
const SHALLOWEST_RIB = 0.05;
/** No thickness mends these. */
const INCURABLE = ['concrete-class', 'cover', 'topping', 'rib-width', 'rib-spacing', 'rib-room'];

function designAt(trials: Trial[]): { designs: Map<string, PanelDesign>; borders: ReinforcedBorder[] } {
  const loaded = trials.flatMap(({ panel, plate, h, tributaries }) =>
    plate ? [{ panel: withPlasticMoments(loadPanel(panel, plate, h)), tributaries }] : [],
  );
  const borders = bordersOf(loaded.map(({ panel }) => panel)).map(reinforceBorder);
  const designs = new Map(
    loaded.map(({ panel, tributaries }) => [panel.id, designPanel(panel, borders, tributaries)]),
  );
  return { designs, borders };
}

/** Thickens, a centimetre at a time, each slab that has no given thickness and fails a check. */
function designWithLeastThickness(trials: Trial[]): ReturnType<typeof designAt> {
  for (;;) {
    const attempt = designAt(trials);
    const tooThin = trials.filter(({ panel, h }) => {
      const working = attempt.designs.get(panel.id)?.working ?? [];
      // A shared border is as deep as its thinner slab, and only that one can mend it.
      const others = attempt.borders.filter(({ slabs }) => slabs.some((each) => each.panel.h < h - 1e-9));
      const own = working.filter((chapter) => !others.some(({ layer }) => layer.chapter === chapter));
      const fails = failedChecks(own).some(({ code }) => !INCURABLE.includes(code));
      return fails && panel.slab.h === undefined && h < THICKEST;
    });
    if (tooThin.length === 0) return attempt;
    for (const trial of tooThin) trial.h = tidy(trial.h + CM);
  }
}

/** The simplified process, and J. M. Araújo's variant of it for flexible beams. */
export function designSimplified(
  plan: FloorPlan,
  slabs: SlabContext[],
  weights: SelfWeights,
  progress: Progress,
): SlabsDesign {
  const panels = panelsOf(plan, slabs);
  const trials = panels.map((panel, index): Trial => {
    progress(index / panels.length);
    const forces = localForces(panel);
    const plate = panel.refusal ? undefined : new PanelPlate(panel, forces);
    return {
      panel,
      plate,
      h:
        panel.slab.h ??
        Math.max(leastThicknessOf(panel), tidy((panel.ribLayout?.ribs.topping ?? 0) + SHALLOWEST_RIB)),
      tributaries: tributariesOf(panel, forces),
    };
  });
  const { designs, borders } = designWithLeastThickness(trials);
  const { bars, staggered } = layBars(plan, [...designs.values()], borders);

  const outcomes = trials.map(({ panel, h, tributaries }): SlabOutcome => {
    const { slab, area } = panel;
    const load = { g: slab.loads.g + weights.ofSlab(panel, h) / (area || 1), q: slab.loads.q };
    const isBacked = (stretch: Stretch): boolean => {
      const behind = panels.find((other) => other.slab === stretch.neighbour?.slab);
      return behind !== undefined && isContinuous(panel, behind, stretch);
    };
    const base = { slab: panel, h, loads: supportLoads(panel, tributaries, load, isBacked) };
    const designed = designs.get(panel.id);
    if (!designed) return { ...base, working: [], diagnostics: [present(panel.refusal)] };
    const { design, working, reservations } = designed;
    const breaches = breachesOf(designed, borders, staggered);
    return {
      ...base,
      design,
      working,
      diagnostics: [...reservationsAbout(panel, plan), ...reservations, ...breaches],
    };
  });
  return { outcomes, bars };
}
