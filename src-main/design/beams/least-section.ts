import type { BeamForces } from '../../model/beam-results';
import { tidy } from '../../model/units';
import { failedChecks, type Check } from '../../model/working';
import type { BeamContext } from '../../nbr6118/beams/context';
import { beamDemand } from '../../nbr6118/beams/demand';
import { designSteel } from './beam-steel';

const STEP = 0.05;
/** The search gives up beyond these additions, in steps. */
const [MOST_DEPTH, MOST_WIDTH] = [16, 8];

/** No section mends these. */
const OTHER_CAUSES = ['concrete-class', 'cover', 'redistribution', 'web-hole'];
export const isOfSection = ({ code }: Check): boolean => !OTHER_CAUSES.includes(code);

/**
 * The section of least area that passes under the same forces, in steps of 5 cm and no smaller either way than the
 * beam's smallest. Where the section changes along the beam, every part is brought up to at least this.
 */
export function leastSection(context: BeamContext, forces: BeamForces): { b: number; h: number } | undefined {
  const { layout } = context;
  const [b, h] = (['b', 'h'] as const).map((side) =>
    Math.min(...layout.sections.map((section) => section[side])),
  );
  const grown = (size: number, steps: number): number =>
    steps === 0 ? size : tidy((Math.floor(size / STEP + 1e-6) + steps) * STEP);
  const passes = (width: number, depth: number): boolean => {
    const sections = layout.sections.map((section) => {
      // An inverted beam grows upwards.
      const isInverted = layout.spans.some(({ flange }) => flange?.face === 'bottom');
      return {
        ...section,
        b: Math.max(section.b, width),
        h: Math.max(section.h, depth),
        drop: section.drop - (isInverted ? Math.max(0, depth - section.h) : 0),
      };
    });
    const trial = { ...context, layout: { ...layout, sections, holes: [] } };
    const demand = beamDemand(trial, forces);
    return !failedChecks(designSteel(trial, demand).verdict.working).some(isOfSection);
  };

  let best: { b: number; h: number } | undefined;
  for (let wider = 0; wider <= MOST_WIDTH; wider++) {
    const width = grown(b, wider);
    if (width < 0.12) continue;
    if (best && width * h >= best.b * best.h) break;
    let [fails, holds] = [wider === 0 ? 0 : -1, MOST_DEPTH];
    while (best && width * grown(h, holds) >= best.b * best.h - 1e-9 && holds > fails) holds--;
    // Most beams miss by little, so at their own width the depth grows in doubling steps.
    let tried = wider === 0 ? 1 : holds;
    while (tried <= holds && tried > fails && !passes(width, grown(h, tried)))
      [fails, tried] = [tried, 2 * tried];
    if (tried > holds || tried <= fails) continue;
    holds = tried;
    while (holds - fails > 1) {
      const middle = Math.floor((fails + holds) / 2);
      if (passes(width, grown(h, middle))) holds = middle;
      else fails = middle;
    }
    best = { b: width, h: grown(h, holds) };
  }
  return best;
}
