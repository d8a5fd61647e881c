import type { BeamDesign, BeamForces, BeamResult } from '../../model/beam-results';
import { type Criteria, type CriteriaOverrides, resolveCriteria } from '../../model/criteria';
import { error, Refusal } from '../../model/diagnostic';
import { FREEDOMS } from '../../model/frames/analyses';
import {
  type FrameModel,
  type FrameModelInput,
  frameModelSchema,
  LINK_SECTION,
} from '../../model/frames/frame-model';
import { directionOf, distance, type Point, pointAlong } from '../../model/geometry/vector';
import { consecutivePairs, present, range, sum } from '../../model/lists';
import { floorPlan, type FloorPlan } from '../../model/plan/floor-plan';
import type { Floor } from '../../model/project';
import { text } from '../../model/text';
import { combined, sampler } from '../../nbr6118/beams/diagrams';
import { nodeOf } from '../beams/beam-grillage';
import { beamNetwork, type BeamPiece, type Joint } from '../beams/beam-network';
import { legsOf } from '../beams/beam-supports';
import { DrawnSections, type Response } from './drawn-sections';

/** No member is longer, so that a uniform load stands for any other; and none is cut shorter. */
const [LONGEST, SHORTEST] = [1, 0.25];
/** An end this near its joint is put on it. Forces are read this far inside a piece, clear of the joint's own jump. */
const NEAR_JOINT = 0.05;
/** kN·m a radian. It only keeps a beam on pins from spinning about its axis. */
const TRACE = 1;
const FREE = { xx: 0, yy: 0, xy: 0 };

export interface BeamsOptions {
  /** One beam alone, on rigid supports; else all of them. */
  beam?: string;
  /** The share of the live load. */
  live: number;
  response: Response;
}

export interface BeamsModel {
  model: FrameModel;
  /** For each member but the links, where it lies along its beam. */
  places: ({ beam: string; from: number; to: number } | undefined)[];
}

interface Designed {
  id: string;
  forces: BeamForces;
  design: BeamDesign;
  criteria: Criteria;
}

const tidy = (value: number): number => Number(value.toFixed(4));

/** Where bars start and end, and then often enough. */
function cutsOf({ bars, layout }: BeamDesign, start: number, end: number): number[] {
  const cuts = [start];
  for (const at of [...bars, ...layout.sections].flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b))
    if (at - cuts[cuts.length - 1] >= SHORTEST && end - at >= SHORTEST) cuts.push(at);
  const finer = consecutivePairs([...cuts, end]).flatMap(([from, to]) => {
    const count = Math.ceil((to - from) / LONGEST);
    return range(count).map((k) => from + ((to - from) * k) / count);
  });
  return [...finer, end];
}

class Builder {
  readonly places: BeamsModel['places'] = [];
  readonly input: Required<
    Pick<FrameModelInput, 'kind' | 'nodes' | 'members' | 'supports' | 'springs' | 'loads'>
  >;
  readonly drawn: DrawnSections;
  private readonly joints = new Map<Joint, string>();
  private readonly onJoints = new Map<string, number>();
  private readonly plan: FloorPlan;
  private readonly inherited: CriteriaOverrides[];
  private readonly options: BeamsOptions;

  constructor(plan: FloorPlan, inherited: CriteriaOverrides[], options: BeamsOptions, isFlat: boolean) {
    [this.plan, this.inherited, this.options] = [plan, inherited, options];
    this.drawn = new DrawnSections(options.response);
    this.input = {
      kind: isFlat ? 'plane-frame' : 'grillage',
      nodes: {},
      members: [],
      supports: {},
      springs: {},
      loads: [],
    };
  }

  private get isFlat(): boolean {
    return this.input.kind === 'plane-frame';
  }

  addBeam(beam: Designed, pieces: BeamPiece[]): void {
    const legs = legsOf(this.plan.beams.filter(({ id }) => id === beam.id));
    const startOf = (piece: BeamPiece): number => present(legs.find(({ band }) => band === piece.band)).start;
    const flexible = pieces.filter(({ joints: [a, b] }) => a !== b);
    const spans = flexible.filter(({ start, end }) => end - start >= SHORTEST);
    for (const piece of flexible) {
      const { band, joints } = piece;
      const offset = startOf(piece);
      const cuts = cutsOf(beam.design, offset + piece.start, offset + piece.end);
      const last = cuts.length - 1;
      const margin = Math.min(NEAR_JOINT, (cuts[last] - cuts[0]) / 4);
      const read = sampler(beam.forces, cuts.with(0, cuts[0] + margin).with(last, cuts[last] - margin));
      const [shear, moment] = (['shear', 'moment'] as const).map((key) =>
        combined(read(key), { g: 1, q: this.options.live }),
      );
      const placeOf = (at: number): Point => (this.isFlat ? [at, 0] : pointAlong(band, at - offset));
      const nodes = cuts.map((at, k) => {
        if (k > 0 && k < last) return this.node(placeOf(at));
        const joint = this.jointNode(joints[k === 0 ? 0 : 1], piece, offset, beam, at);
        // The shears that meet at a joint add up to what stands on it.
        this.onJoints.set(joint, (this.onJoints.get(joint) ?? 0) + (k === 0 ? shear[0] : -shear[last]));
        return this.linked(joint, placeOf(at));
      });
      consecutivePairs(cuts).forEach(([from, to], k) => {
        const isStart = k === 0 && band.beam.hingedStart && piece === spans[0];
        const isEnd = k === last - 1 && band.beam.hingedEnd && piece === spans.at(-1);
        const q = tidy((shear[k + 1] - shear[k]) / (to - from));
        if (q !== 0)
          this.input.loads.push({ member: this.input.members.length, [this.isFlat ? 'qy' : 'qz']: q });
        this.places.push({ beam: beam.id, from, to });
        this.input.members.push({
          id: `${beam.id.slice(0, 60)}.${this.places.filter((place) => place?.beam === beam.id).length}`,
          nodes: [nodes[k], nodes[k + 1]],
          section: this.drawn.at(
            beam.id,
            beam.design,
            beam.criteria,
            (from + to) / 2,
            moment[k] + moment[k + 1] > 0,
          ),
          divisions: Math.max(1, Math.round((to - from) / SHORTEST)),
          release: isStart && isEnd ? 'both' : isStart ? 'start' : isEnd ? 'end' : 'none',
        });
      });
    }
  }

  loadJoints(): void {
    for (const [node, force] of this.onJoints) {
      if (!Object.hasOwn(this.input.supports, node) && Math.abs(force) > 1e-3)
        this.input.loads.push({ node, [this.isFlat ? 'fy' : 'fz']: tidy(force) });
    }
  }

  private node([x, y]: Point): string {
    const name = `N${Object.keys(this.input.nodes).length + 1}`;
    this.input.nodes[name] = [tidy(x), tidy(y)];
    return name;
  }

  private linked(joint: string, end: Point): string {
    if (distance(this.input.nodes[joint], end) <= NEAR_JOINT) return joint;
    const node = this.node(end);
    this.input.members.push({ nodes: [joint, node], section: LINK_SECTION, divisions: 1 });
    this.places.push(undefined);
    return node;
  }

  private jointNode(
    joint: Joint,
    { band }: BeamPiece,
    offset: number,
    { design }: Designed,
    at: number,
  ): string {
    const known = this.joints.get(joint);
    if (known) return known;
    const [c, s] = directionOf(band);
    const ahead = (joint.at[0] - band.from[0]) * c + (joint.at[1] - band.from[1]) * s;
    const node = this.node(this.isFlat ? [offset + ahead, 0] : joint.at);
    this.joints.set(joint, node);
    const { support } = joint;
    const restsOnBeam = design.layout.supports.some(
      ({ kind, from, to }) => kind === 'beam' && at >= from - NEAR_JOINT && at <= to + NEAR_JOINT,
    );
    if (!support && !(this.options.beam !== undefined && restsOnBeam)) return node;

    const { supports, springs, kind } = this.input;
    const sliding = Object.keys(supports).length > 0 ? (['uy'] as const) : (['ux', 'uy'] as const);
    supports[node] = this.isFlat ? [...sliding] : ['uz'];
    const slopes = nodeOf(joint, this.plan, this.inherited).support?.slopes ?? FREE;
    if (slopes === 'fixed') supports[node].push(...FREEDOMS[kind].filter((name) => name.startsWith('r')));
    const { xx, yy, xy } = slopes === 'fixed' ? FREE : slopes;
    if (!this.isFlat) springs[node] = { rx: Math.round(yy) + TRACE, ry: Math.round(xx) + TRACE };
    else if (xx > 0) springs[node] = { rz: Math.round(xx * c * c + yy * s * s + 2 * xy * c * s) };
    return node;
  }
}

/**
 * Designed beams as a model, with their drawn bars. Each carries the load that its own shear diagram implies,
 * which includes its weight, so any method of the floor can feed it. A straight beam alone becomes a plane frame.
 */
export function beamsModel(
  floor: Floor,
  projectCriteria: CriteriaOverrides,
  results: readonly BeamResult[],
  options: BeamsOptions,
): BeamsModel {
  const inherited = [projectCriteria, floor.criteria];
  const chosen = floor.beams.filter(({ id }) => options.beam === undefined || id === options.beam);
  const beams = chosen.map(({ id, criteria }): Designed => {
    const { forces, design } = results.find((each) => each.id === id) ?? {};
    if (forces && design?.bars.length)
      return { id, forces, design, criteria: resolveCriteria(...inherited, criteria) };
    const message = text(
      'The design gave this beam no bars.',
      'O dimensionamento não deu barras a esta viga.',
    );
    throw new Refusal(error('no-bars', message, { floor: floor.name, element: id }));
  });
  if (beams.length === 0) {
    const message = text('There is no such beam on this floor.', 'Não há vigas a analisar neste pavimento.');
    throw new Refusal(error('no-beams', message, { floor: floor.name, element: options.beam }));
  }
  const plan = floorPlan(floor);
  const pieces = Map.groupBy(beamNetwork(plan, plan.beams), ({ band }) => band.id);
  const isFlat = options.beam !== undefined && sum(beams, ({ design }) => design.layout.bends.length) === 0;
  const builder = new Builder(plan, inherited, options, isFlat);
  for (const beam of beams) builder.addBeam(beam, pieces.get(beam.id) ?? []);
  builder.loadJoints();
  if (builder.places.includes(undefined)) builder.drawn.addLink();
  const { materials, sections } = builder.drawn;
  const title = [floor.name, options.beam].filter(Boolean).join(' · ');
  const analysis = { type: 'static', tolerance: 1e-5 };
  return {
    model: frameModelSchema.parse({ ...builder.input, title, materials, sections, analysis }),
    places: builder.places,
  };
}
