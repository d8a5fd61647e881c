import type { AnalysisOf } from '../../model/frames/analyses';
import { range, unique } from '../../model/lists';
import { LoadControl } from '../analyses/static-control';
import { CurvatureSection, type SectionAge } from '../sections/curvature-section';
import { loadingAges } from './frame-bars';
import type { LoadPattern } from './frame-loads';
import type { FrameRun } from './frame-run';
import type { PreparedSection } from './prepared-section';

/** How a section stands at an age, having been loaded at the earlier `loadings`. Ages are in days. */
export type AgeingRule = (section: PreparedSection, age: number, loadings: readonly number[]) => SectionAge;

/** Each stage is applied at its age, and then held through time steps that are each brought to equilibrium. */
export function runLongTerm(run: FrameRun, analysis: AnalysisOf<'long-term'>, ageing: AgeingRule): void {
  const { structure, newton } = run;
  const { steps, timeSteps, until, loadedAt } = analysis;
  const ages = loadingAges(structure.model);
  const sections = unique(structure.bars.map(({ prepared }) => prepared));
  const ageOf = ({ age }: LoadPattern): number => age ?? loadedAt;

  for (const [stage, start] of ages.entries()) {
    const control = new LoadControl(
      structure,
      run.beginLoading(
        (pattern) => ageOf(pattern) < start,
        (pattern) => ageOf(pattern) === start,
      ),
    );
    const reach = (time: number, factor: number): boolean =>
      run.advance(control, factor, () => ({ factor: newton.state.factor, time }));
    const grow = (time: number): void => {
      for (const prepared of sections)
        if (prepared.section instanceof CurvatureSection)
          prepared.section.setAge(ageing(prepared, time, ages.slice(0, stage + 1)));
      newton.evaluate();
    };
    grow(start);
    for (let step = 1; step <= steps; step++) if (!reach(start, step / steps)) return;

    const held = (ages.at(stage + 1) ?? until) - start;
    let last = start;
    for (const step of held > 0 ? range(timeSteps) : []) {
      const time = step === timeSteps - 1 ? start + held : start + (1 + held) ** ((step + 1) / timeSteps) - 1;
      grow(time);
      // A state that failed belongs to the last age that held.
      if (!reach(time, 1)) return grow(last);
      last = time;
    }
  }
}
