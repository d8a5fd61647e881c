import { analyzeModel } from '../../design/frames/analyze-model';
import { resolveMaterial } from '../../design/frames/concrete-class';
import { fibreSectionOf } from '../../engine/frames/prepared-section';
import type { UniaxialLaw } from '../../engine/materials/law';
import { createLaw } from '../../engine/materials/laws';
import { SectionPoint } from '../../engine/sections/section-point';
import { Refusal } from '../../model/diagnostic';
import type { Freedom } from '../../model/frames/analyses';
import { type FrameModelInput, frameModelSchema } from '../../model/frames/frame-model';
import type { ModelResult } from '../../model/frames/frame-results';
import { type MaterialInput, materialSchema } from '../../model/frames/materials';
import { type BarSectionInput, sectionSchema } from '../../model/frames/sections';
import type { Computed } from '../case';

export type MemberInput = NonNullable<FrameModelInput['members']>[number];
export type MemberOptions = Partial<Omit<MemberInput, 'nodes'>>;
export type AnalysisInput = NonNullable<FrameModelInput['analysis']>;

/** Runs a model as `analyze` would; a run that does not converge fails its case. */
export function solve(model: FrameModelInput): ModelResult {
  const result = analyzeModel(frameModelSchema.parse(model));
  if (!result.converged) throw new Refusal(...result.diagnostics);
  return result;
}

/** One displacement at every step, times `scale`. */
export const historyOf = ({ steps }: ModelResult, node: string, freedom: Freedom, scale = 1): number[] =>
  steps.map(({ nodes }) => scale * (nodes[node][freedom] ?? NaN));

export const finalOf = (...args: Parameters<typeof historyOf>): number => historyOf(...args).at(-1) ?? NaN;

/** Members from each node to the next. */
export const chain = (nodes: readonly string[], options: (index: number) => MemberOptions): MemberInput[] =>
  nodes.slice(1).map((node, index) => ({ nodes: [nodes[index], node], section: 's', ...options(index) }));

export const lawOf = (material: MaterialInput): UniaxialLaw =>
  createLaw(resolveMaterial(materialSchema.parse(material)));

export function sectionPointOf(
  section: BarSectionInput,
  materials: Record<string, MaterialInput>,
): SectionPoint {
  const resolved = Object.entries(materials).map(
    ([name, each]) => [name, resolveMaterial(materialSchema.parse(each))] as const,
  );
  return new SectionPoint(
    fibreSectionOf(sectionSchema.parse(section), Object.fromEntries(resolved), 1).section,
  );
}

/** Where `ys` stands when the rising `xs` first reach `x`; both start from zero. */
export function valueWhere(xs: readonly number[], ys: readonly number[], x: number): number {
  const i = xs.findIndex((each) => each >= x * (1 - 1e-5));
  const [x0, y0] = i > 0 ? [xs[i - 1], ys[i - 1]] : [0, 0];
  return i < 0 ? NaN : y0 + ((ys[i] - y0) * (x - x0)) / (xs[i] - x0);
}

export const merged = (parts: readonly Computed[]): Computed =>
  Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
