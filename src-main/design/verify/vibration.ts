import type { LayeredMesh } from '../../engine/analyses/layered-plate';
import { ModeFinder } from '../../engine/analyses/modes';
import { FREEDOMS } from '../../engine/elements/layered-triangles';
import { GRAVITY } from '../../engine/frames/frame-loads';
import type { Criteria } from '../../model/criteria';
import { type Diagnostic, error, warning } from '../../model/diagnostic';
import { text } from '../../model/text';
import { spell } from '../../model/units';
import type { Frequencies } from '../../model/verify-results';
import { type Chapter, failedChecks, type Step } from '../../model/working';
import { OFFICE_FREQUENCY, vibrationCheck } from '../../nbr6118/vibration';
import { IN_SERVICE } from './model/concretes';
import { type FloorModel, materialModel } from './model/floor-model';
import type { ServiceStates } from './service-runs';

const MODES = 3;
/** The modes of like panels lie close together, so iterating further only sorts them among themselves. */
const TOLERANCE = 1e-3;

/** The first vertical modes, with the quasi-permanent load as mass. */
export function floorFrequencies(
  model: FloorModel,
  mesh: LayeredMesh,
  { outcomes, weights }: NonNullable<ServiceStates['loaded']>,
): Frequencies {
  const { equations } = mesh;
  const masses = weights.map((weight) => Math.max(0, weight) / GRAVITY);
  const [moved, forces] = [0, 1].map(() => new Float64Array(FREEDOMS * mesh.nodes));
  const inertia = (vector: Float64Array): Float64Array => {
    equations.scatter(vector, moved);
    for (let node = 0, at = 0; node < masses.length; node++, at += FREEDOMS)
      forces[at] = masses[node] * moved[at];
    return equations.gather(forces, new Float64Array(vector.length));
  };
  const { plate } = materialModel(model, mesh, IN_SERVICE);
  const finder = new ModeFinder(plate.size, MODES, TOLERANCE);
  const [intact, cracked] = [undefined, outcomes].map((state) =>
    plate.factorizeAsIn(state)
      ? finder.find((loads) => plate.solve(loads), inertia).map(({ omega }) => omega / (2 * Math.PI))
      : [],
  );
  return { intact, cracked };
}

export function vibrationChapter({ intact, cracked }: Frequencies, { nonlinear }: Criteria): Chapter[] {
  if (cracked.length === 0) return [];
  const steps = cracked.map((value, k): Step => ({
    label: text(`Frequency ${k + 1}, cracked`, `Frequência ${k + 1}, com fissuras`),
    symbol: `f_{${k + 1}}`,
    value,
    quantity: 'frequency',
    inputs: [{ symbol: `f_{${k + 1},0}`, value: intact[k], quantity: 'frequency' }],
    ...(k === 0 && {
      note: text(
        'The mass is the quasi-permanent load. The index 0 marks the floor without cracks.',
        'A massa é a carga quase permanente. O índice 0 indica o pavimento sem fissuras.',
      ),
    }),
  }));
  return [
    {
      title: text('Vibration', 'Vibração'),
      entries: [...steps, vibrationCheck(cracked[0], nonlinear.criticalFrequency)],
    },
  ];
}

/** Table 23.1 has no row for dwellings, so against its value for offices a floor only gets a warning. */
export function vibrationFindings(chapters: Chapter[], { nonlinear }: Criteria): Diagnostic[] {
  return failedChecks(chapters).map(({ code, demand, limit }) => {
    const [least, found] = [demand, limit].map(({ value }) => spell(value, 'frequency'));
    const message = text(
      `The first frequency, cracked, is ${found.en}, and should be over ${least.en} (23.3).`,
      `A primeira frequência, com fissuras, é ${found.pt} e deveria superar ${least.pt} (23.3).`,
    );
    if (nonlinear.criticalFrequency !== null)
      return error(code, message, {
        remedy: text('Increase the depth, or shorten the span.', 'Aumente a altura ou reduza o vão.'),
      });
    const remedy = text(
      `The ${OFFICE_FREQUENCY} Hz of offices was assumed; give the floor’s own critical frequency in the criteria.`,
      `Foram presumidos os ${OFFICE_FREQUENCY} Hz de escritórios; informe a frequência crítica do pavimento nos critérios.`,
    );
    return warning(code, message, { remedy });
  });
}
