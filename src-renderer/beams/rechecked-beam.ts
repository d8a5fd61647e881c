import type { BeamResult } from '@main/model/beam-results';
import { numberBeamBars } from '@main/model/beam-schedule';
import { resolveCriteria } from '@main/model/criteria';
import type { Floor, Project } from '@main/model/project';
import type { FloorResult } from '@main/model/results';
import { failedChecks } from '@main/model/working';
import { checkBeam } from '@main/nbr6118/beams/check-beam';
import { beamContext } from '@main/nbr6118/beams/context';
import type { Detailed } from '@main/nbr6118/beams/detailing';

export interface RecheckedBeam {
  result: BeamResult;
  /** What the diagrams are drawn from. */
  detailed?: Detailed;
}

/** A processed beam with the bars that the project has for it now, checked against the stored forces. */
export function recheckedBeam(
  project: Project,
  floor: Floor,
  results: FloorResult,
  stored: BeamResult,
): RecheckedBeam {
  const { id, design, forces } = stored;
  if (!design || !forces) return { result: stored };
  const own = floor.beams.find((beam) => beam.id === id);
  const criteria = resolveCriteria(project.criteria, floor.criteria, own?.criteria ?? {});
  const steel = own?.steel ?? design.steel;
  const {
    beam: detailed,
    bars,
    spans,
    working,
  } = checkBeam(beamContext(design.layout, criteria), forces, steel);
  if (!own?.steel) return { result: stored, detailed };

  const edited = { layout: design.layout, steel, edited: true, bars, stirrups: detailed.stirrups, spans };
  // Numbered among copies of the others, as the next processing will number them.
  const all = results.beams.flatMap((beam) =>
    beam === stored
      ? [edited]
      : beam.design
        ? [structuredClone({ bars: beam.design.bars, stirrups: beam.design.stirrups })]
        : [],
  );
  const first = Math.min(
    ...results.beams.flatMap((beam) => beam.design?.bars.map(({ position }) => position) ?? []),
    Infinity,
  );
  numberBeamBars(all, Number.isFinite(first) ? first : 1);
  const status =
    failedChecks(working).length > 0 ? 'failed' : stored.status === 'approximate' ? 'approximate' : 'passed';
  return { result: { id, status, forces, design: edited, working }, detailed };
}
