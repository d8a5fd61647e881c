import { z } from 'zod';
import { criteriaSchema } from './criteria/schema';
import { barEdits } from './schema/bar-edits';
import { beamDetailing } from './schema/beam-detailing';
import { columnHead } from './schema/column-head';
import { floorDrafting } from './schema/drafting';
import { angle, name, path, point, ring, words } from './schema/primitives';
import { projectDrawings } from './schema/project-drawings';
import { projectModels } from './schema/project-models';
import { sheetSetup } from './schema/sheet-setup';
import { slabConstruction } from './schema/slab-construction';

// The project file. Values are in its units: m, kN, MPa, cm²/m and degrees.

export const PROJECT_FORMAT = 'nervura-project';
export const PROJECT_VERSION = 1;
/** PRJ-0000 holds the office's criteria, which each new project starts from. */
export const OFFICE_PROJECT = 0;
export const LAST_PROJECT_NUMBER = 9999;

/** Of the top face, positive downwards. */
const drop = z.number().min(-3).max(3).default(0);
const load = z.number().min(0).max(1e4).default(0);
const intensity = { g: load, q: load };
const loads = z.strictObject(intensity).prefault({});
const lineLoad = { from: point, to: point, ...intensity };
const beamWidth = z.number().min(0.05).max(5);
const beamDepth = z.number().min(0.05).max(5);
const columnSide = z.number().min(0.05).max(50);
const steelArea = z.number().min(0).max(200).default(0);
const imposedMoment = z.number().min(0).max(1e4).optional();

export const SIDES = ['left', 'right', 'bottom', 'top'] as const;
/** A side of the rectangle that stands for a slab, in the slab's own axes. */
export type Side = (typeof SIDES)[number];
export const FIXITIES = ['pinned', 'fixed', 'free'] as const;
export type Fixity = (typeof FIXITIES)[number];

const column = z.strictObject({
  id: name,
  at: point,
  b: columnSide.default(0.2),
  h: columnSide.default(0.4),
  angle: angle.default(0),
  /** A polygonal section in plan coordinates, which replaces `b`, `h` and `angle`. */
  outline: ring.optional(),
  status: z.enum(['continues', 'starts', 'ends']).default('continues'),
  ...columnHead,
  criteria: criteriaSchema('element'),
});

const beam = z.strictObject({
  id: name,
  path,
  b: beamWidth.default(0.2),
  h: beamDepth.default(0.5),
  drop,
  /** One section for each stretch of `path`, where the section changes along the beam. */
  sections: z.array(z.strictObject({ b: beamWidth, h: beamDepth, drop })).optional(),
  hingedStart: z.boolean().default(false),
  hingedEnd: z.boolean().default(false),
  loads,
  lineLoads: z.array(z.strictObject(lineLoad)).default([]),
  ...beamDetailing,
  criteria: criteriaSchema('element'),
});

const wall = z.strictObject({
  id: name,
  path,
  support: z.enum(['pinned', 'fixed']).default('pinned'),
  /** Only drawn and used to anchor bars. */
  b: beamWidth.default(0.2),
});

const slab = z.strictObject({
  id: name,
  title: words,
  outline: ring,
  openings: z.array(ring).default([]),
  /** Direction of the x bars. Left out, it follows the slab's own sides. */
  angle: angle.optional(),
  /** Left out, it is the least thickness that passes every check. */
  h: z.number().min(0.04).max(2).optional(),
  ...slabConstruction,
  drop,
  loads,
  lineLoads: z.array(z.strictObject({ ...lineLoad, masonry: z.boolean().default(false) })).default([]),
  pointLoads: z.array(z.strictObject({ at: point, ...intensity })).default([]),
  areaLoads: z.array(z.strictObject({ outline: ring, ...intensity })).default([]),
  edges: z.partialRecord(z.enum(SIDES), z.enum(FIXITIES)).default({}),
  /** Applies γn even where the supports do not make the slab a cantilever. */
  cantilever: z.boolean().default(false),
  /** Characteristic moments that replace the computed ones; hogging ones by side, as positive numbers. */
  moments: z
    .strictObject({
      mx: imposedMoment,
      my: imposedMoment,
      left: imposedMoment,
      right: imposedMoment,
      bottom: imposedMoment,
      top: imposedMoment,
    })
    .default({}),
  reinforcement: z
    .strictObject({
      bottomX: steelArea,
      bottomY: steelArea,
      topX: steelArea,
      topY: steelArea,
      depth: z.number().positive().max(2).optional(),
    })
    .optional(),
  criteria: criteriaSchema('element'),
});

const floor = z.strictObject({
  name: name.default('Pavimento'),
  height: z.number().min(0.5).max(30).default(2.8),
  criteria: criteriaSchema('floor'),
  columns: z.array(column).default([]),
  beams: z.array(beam).default([]),
  walls: z.array(wall).default([]),
  slabs: z.array(slab).default([]),
  ...barEdits,
  ...floorDrafting,
});

export const floorSchema = floor;

export const projectSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT).default(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION).default(PROJECT_VERSION),
  number: z.int().min(0).max(LAST_PROJECT_NUMBER).default(1),
  title: words,
  client: words,
  engineer: words,
  sheets: sheetSetup,
  criteria: criteriaSchema('project'),
  floors: z.array(floor).default([]),
  ...projectDrawings,
  ...projectModels,
});

export type Project = z.output<typeof projectSchema>;
export type ProjectInput = z.input<typeof projectSchema>;
export type Floor = z.output<typeof floor>;
export type Column = z.output<typeof column>;
export type Beam = z.output<typeof beam>;
export type Wall = z.output<typeof wall>;
export type Slab = z.output<typeof slab>;
export type Drafting = Floor['drafting'];
export type Underlay = NonNullable<Drafting['underlay']>;
export type Load = z.output<typeof loads>;

export const ELEMENT_KINDS = ['columns', 'beams', 'walls', 'slabs'] as const;
export type ElementKind = (typeof ELEMENT_KINDS)[number];

export function projectCode(number: number): string {
  return `PRJ-${String(number).padStart(4, '0')}`;
}
