import type { CriteriaOverrides } from '../../model/criteria';
import { placed, type Diagnostic } from '../../model/diagnostic';
import type { Floor } from '../../model/project';
import type { FloorResult } from '../../model/results';
import type { FloorVerification } from '../../model/verify-results';
import type { Progress } from '../progress';
import { runCollapse } from './collapse';
import {
  collapseFindings,
  modelFindings,
  serviceFindings,
  slabFindings,
  unyieldingFindings,
} from './findings';
import { collapseChapter, concreteCurve, floorWorking, shearChecks } from './floor-working';
import { floorModel, layeredMeshOf } from './model/floor-model';
import { stagedLoads } from './model/staged-loads';
import { Readings } from './readings';
import { Sags } from './sags';
import { runService } from './service-runs';
import { slabVerdict } from './slab-verdict';
import { floorFrequencies, vibrationChapter, vibrationFindings } from './vibration';

export interface VerifiedFloor {
  result: FloorVerification;
  diagnostics: Diagnostic[];
}

/** Runs a floor with the bars of its design, edits included. */
export function verifyFloor(
  floor: Floor,
  criteria: CriteriaOverrides,
  designed: FloorResult,
  toCollapse: boolean,
  progress: Progress,
): VerifiedFloor {
  const model = floorModel(floor, criteria, designed);
  const loads = stagedLoads(model);
  const tools = { sags: new Sags(model.structure), readings: new Readings(model) };
  const share = toCollapse ? 0.3 : 1;
  const mesh = layeredMeshOf(model, false);
  const service = runService(model, mesh, loads, tools.readings, (fraction) => progress(share * fraction));
  const loaded = mesh.equations.size > 0 ? service.states?.loaded : undefined;
  const frequencies = loaded && floorFrequencies(model, mesh, loaded);
  const vibration = frequencies ? vibrationChapter(frequencies, model.criteria) : [];
  mesh.solver.release();
  const canCollapse = toCollapse && mesh.equations.size > 0;
  const overload = canCollapse
    ? runCollapse(model, loads, tools, (fraction) => progress(share + (1 - share) * fraction))
    : undefined;
  const collapse = overload && { ...overload.collapse, otherChecks: shearChecks(designed) };

  const slabs = model.slabs.map(({ id }, index) =>
    slabVerdict(
      model,
      tools,
      index,
      service.states,
      designed.slabs.find((slab) => slab.id === id),
    ),
  );
  const diagnostics = [
    ...modelFindings(model),
    ...serviceFindings(service),
    ...slabs.flatMap(slabFindings),
    ...vibrationFindings(vibration, model.criteria),
    ...(collapse ? [...collapseFindings(collapse), ...unyieldingFindings(model)] : []),
  ];
  const weakest =
    collapse?.factor && collapse.factor < collapse.required
      ? slabs.find(({ id }) => id === collapse.mechanism?.element)
      : undefined;
  if (weakest && collapse) {
    weakest.working.push(...collapseChapter(collapse));
    if (weakest.status === 'passed') weakest.status = 'failed';
  }
  const result: FloorVerification = {
    name: floor.name,
    model: model.criteria.nonlinear.model,
    converged: !service.failedAt && collapse?.factor !== null,
    equations: mesh.equations.size,
    iterations: service.iterations + (overload?.iterations ?? 0),
    load: service.load,
    reaction: service.states?.reaction ?? null,
    slabs,
    collapse,
    frequencies,
    curve: concreteCurve(model.criteria),
    meshes: tools.readings.meshes(),
    runs: { ...service.frames, collapse: overload?.frames ?? [] },
    working: [...floorWorking(model, loads), ...vibration, ...(collapse ? collapseChapter(collapse) : [])],
  };
  return { result, diagnostics: placed(diagnostics, { floor: floor.name }) };
}
