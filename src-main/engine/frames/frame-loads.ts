import { error, Refusal } from '../../model/diagnostic';
import { FREEDOMS, type LoadHistory } from '../../model/frames/analyses';
import { type Load, memberIndex, NODAL_FORCES } from '../../model/frames/frame-model';
import { text } from '../../model/text';
import { LOCAL } from '../elements/bar-placement';
import { gaussPoints } from '../linalg/gauss';
import { addScaled } from '../linalg/vectors';
import type { FrameBar } from './frame-bars';
import { type FrameMesh, nodeFreedom } from './frame-mesh';
import { type ResolvedModel, TONNE } from './prepared-section';

/** The trade's round value, which makes 2500 kg/m³ weigh 25 kN/m³. */
export const GRAVITY = 10;
const POINTS = gaussPoints(3);

/** Loads that change together. */
export interface LoadPattern {
  held: boolean;
  history?: LoadHistory;
  age?: number;
  /** On every freedom. */
  forces: Float64Array;
  /** The local nodal forces that stand for the loads on each bar's span. */
  spans: Map<FrameBar, Float64Array>;
}

/** Along x, y and z, and about the member. */
type Action = readonly [number, number, number, number];

function addOnSpan(
  pattern: LoadPattern,
  bar: FrameBar,
  place: number,
  [x, y, z, torque]: Action,
  weight: number,
): void {
  const { placement } = bar.element;
  const { cos, sin } = placement;
  const { axial, deflection, twist } = placement.shapesAt((place - bar.from) / (bar.to - bar.from));
  const [along, across] = [x * cos + y * sin, y * cos - x * sin + z];
  const local = Float64Array.from(
    axial,
    (u, k) => weight * (along * u + across * deflection[k] + torque * twist[k]),
  );
  const span = pattern.spans.get(bar) ?? new Float64Array(LOCAL);
  addScaled(span, 1, local);
  pattern.spans.set(bar, span);
  placement.toGlobal(local).forEach((force, i) => (pattern.forces[bar.freedoms[i]] += force));
}

function addSpread(pattern: LoadPattern, bar: FrameBar, action: Action, from = 0, to = Infinity): void {
  const [start, end] = [Math.max(from, bar.from), Math.min(to, bar.to)];
  if (end <= start) return;
  for (const { at, weight } of POINTS)
    addOnSpan(pattern, bar, start + at * (end - start), action, weight * (end - start));
}

function addOnMember(pattern: LoadPattern, bars: FrameBar[], load: Load): void {
  const { at, fx = 0, fy = 0, fz = 0, qx = 0, qy = 0, qz = 0, torque = 0 } = load;
  if (qx || qy || qz || torque)
    for (const bar of bars) addSpread(pattern, bar, [qx, qy, qz, torque], load.from, load.to);
  if (at === undefined) return;
  addOnSpan(pattern, bars.find(({ to }) => at <= to) ?? bars[bars.length - 1], at, [fx, fy, fz, 0], 1);
}

export const emptyPattern = (mesh: FrameMesh, held = false): LoadPattern => ({
  held,
  forces: new Float64Array(mesh.freedomCount),
  spans: new Map(),
});

function weightOf(model: ResolvedModel, mesh: FrameMesh, bars: FrameBar[]): LoadPattern {
  const pattern = emptyPattern(mesh, true);
  const isGrillage = model.kind === 'grillage';
  for (const bar of bars) {
    const weight = -GRAVITY * bar.prepared.inertias.mass;
    addSpread(pattern, bar, isGrillage ? [0, 0, weight, 0] : [0, weight, 0, 0]);
  }
  for (const [node, mass] of Object.entries(model.masses))
    pattern.forces[nodeFreedom(model, mesh, node, isGrillage ? 'uz' : 'uy')] -= (GRAVITY * mass) / TONNE;
  return pattern;
}

export function loadPatterns(model: ResolvedModel, mesh: FrameMesh, bars: FrameBar[]): LoadPattern[] {
  const byMember = Map.groupBy(bars, ({ member }) => member);
  const patterns = new Map<string, LoadPattern>();
  model.loads.forEach((load, index) => {
    const { held, history, age, node, member } = load;
    const key = JSON.stringify([held, history, age]);
    const pattern = patterns.get(key) ?? { ...emptyPattern(mesh, held), history, age };
    patterns.set(key, pattern);
    if (member !== undefined) addOnMember(pattern, byMember.get(memberIndex(model, member)) ?? [], load);
    if (node === undefined) return;
    NODAL_FORCES[model.kind].forEach((name, k) => {
      const freedom = nodeFreedom(model, mesh, node, FREEDOMS[model.kind][k]);
      pattern.forces[freedom] += load[name] ?? 0;
      if (!load[name] || !mesh.idle.has(freedom)) return;
      const message = text(
        `No member or support at node "${node}" can take "${name}".`,
        `Nenhuma barra ou apoio no nó "${node}" resiste a "${name}".`,
      );
      throw new Refusal(error('mechanism', message, { element: node, field: `loads[${index}].${name}` }));
    });
  });
  return [...patterns.values(), ...(model.selfWeight ? [weightOf(model, mesh, bars)] : [])];
}
