import { info, warning, type Diagnostic } from '../../model/diagnostic';
import { clamp, present } from '../../model/lists';
import type { Floor, Project } from '../../model/project';
import { text } from '../../model/text';
import { CM, spell, tidy } from '../../model/units';
import type { FloorVerification, SlabVerification } from '../../model/verify-results';
import { failedChecks } from '../../model/working';
import { withBarEdits } from '../../nbr6118/bar-edits';
import type { Progress } from '../progress';
import { designProject } from '../project-design';
import { verifyFloor } from './verify-floor';

/** In centimetres. */
const MOST_EXTRA = 20;
const MOST_RUNS = 10;

/** Whole centimetres added to one slab: the most that failed, the least that passed, and the next to try. */
interface Search {
  fails: number;
  passes?: number;
  trying: number;
}

const isSettled = ({ fails, passes }: Search): boolean => (passes ?? MOST_EXTRA + 1) === fails + 1;

/** Deflection falls about with the square of the depth, since the weight grows too. */
function guess({ h, working }: SlabVerification): number {
  const excess = Math.max(1, ...failedChecks(working).map(({ demand, limit }) => demand.value / limit.value));
  return Math.max(1, Math.round((h * (Math.sqrt(excess) - 1)) / CM));
}

/** The floor with some slabs thicker; its bars are designed again. */
function runWith(
  project: Project,
  floor: Floor,
  thickness: (id: string) => number,
  toCollapse: boolean,
  progress: Progress,
): SlabVerification[] {
  const slabs = floor.slabs.map((slab) => {
    const { reinforcement } = slab;
    const h = thickness(slab.id);
    const depth = reinforcement?.depth && reinforcement.depth + h - (slab.h ?? h);
    return { ...slab, h, reinforcement: reinforcement && { ...reinforcement, depth } };
  });
  const trial = { ...project, floors: [{ ...floor, slabs }] };
  const [designed] = withBarEdits(trial, designProject(trial)).floors;
  return verifyFloor(trial.floors[0], project.criteria, designed, toCollapse, progress).result.slabs;
}

/** Thickens all the failing slabs together, until each has passed at one thickness and failed at 1 cm less. */
export function withExtraThickness(
  project: Project,
  floor: Floor,
  verified: FloorVerification,
  progress: Progress,
): FloorVerification {
  const failing = verified.slabs.filter(({ status }) => status === 'failed');
  const searches = new Map(
    failing.map((slab): [string, Search] => [
      slab.id,
      { fails: 0, trying: Math.min(guess(slab), MOST_EXTRA) },
    ]),
  );
  const toCollapse = failing.some(({ working }) =>
    failedChecks(working).some(({ code }) => code === 'collapse'),
  );
  const thickness = (id: string): number =>
    tidy(present(verified.slabs.find((slab) => slab.id === id)).h + CM * (searches.get(id)?.trying ?? 0));
  // Neighbours change each other's deflection, so several answers are confirmed in one last run.
  let isDone = searches.size === 0;
  for (let run = 0; run < MOST_RUNS && !isDone; run++) {
    const isConfirming = [...searches.values()].every(isSettled);
    const slabs = runWith(project, floor, thickness, toCollapse, (fraction) =>
      progress(1 - (1 - fraction / 3) * (2 / 3) ** run),
    );
    for (const slab of slabs) {
      const search = searches.get(slab.id);
      if (!search) continue;
      if (slab.status !== 'passed' && search.passes === search.trying) search.passes = undefined;
      else if (isSettled(search)) continue;
      if (slab.status === 'passed') search.passes = search.trying;
      else search.fails = search.trying;
      const { fails, passes } = search;
      const next =
        passes === undefined
          ? fails + guess(slab)
          : slab.status === 'passed' && run === 0
            ? passes - 1
            : Math.ceil((fails + passes) / 2);
      // One that no thickness saves goes back to its own, so that its weight does not sink the others.
      search.trying = isSettled(search)
        ? (passes ?? 0)
        : clamp(next, fails + 1, (passes ?? MOST_EXTRA + 1) - 1);
    }
    isDone = [...searches.values()].every(isSettled) && (isConfirming || searches.size === 1);
  }
  const slabs = verified.slabs.map((slab) => {
    const search = searches.get(slab.id);
    return search
      ? { ...slab, extraThickness: search.passes === undefined ? null : tidy(search.passes * CM) }
      : slab;
  });
  return { ...verified, slabs };
}

export function thicknessFindings({ name: floor, slabs }: FloorVerification): Diagnostic[] {
  return slabs.flatMap(({ id: element, h, extraThickness }) => {
    if (extraThickness === undefined) return [];
    if (extraThickness === null) {
      const message = text('No thickness that was tried passes.', 'Nenhuma espessura testada atende.');
      return warning('no-extra-thickness', message, {
        floor,
        element,
        remedy: text('Stiffen its beams.', 'Enrijeça suas vigas.'),
      });
    }
    const [extra, total] = [extraThickness, h + extraThickness].map((length) => spell(length, 'length'));
    const message = text(
      `It passes this check with ${extra.en} more (h = ${total.en}) and its bars designed again.`,
      `Atende a esta verificação com mais ${extra.pt} (h = ${total.pt}) e a armadura redimensionada.`,
    );
    return info('extra-thickness', message, { floor, element });
  });
}
