import type { CriteriaOverrides } from '../../model/criteria';
import { error, warning, type Diagnostic } from '../../model/diagnostic';
import { distance, toGlobal, type Point } from '../../model/geometry/vector';
import { present, splitRuns } from '../../model/lists';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { ColumnForces, PunchingResult, WallReaction } from '../../model/punching-results';
import { text, type Text } from '../../model/text';
import { MM, spell, tidy } from '../../model/units';
import { describeFailures } from '../../model/failures';
import type { LaidGroup } from '../slabs/layout/bar-groups';
import type { SlabOutcome } from '../slabs/slab-method';
import { checkJoint } from './check-joint';
import { columnJoint } from './column-joints';
import type { Contour } from './contour';
import { integrityBars } from './integrity';
import type { Joint } from './joint';
import { designForce } from './shear-stress';
import { FloorAround } from './surroundings';
import { wallJoints } from './wall-joints';

export interface PunchingInput {
  plan: FloorPlan;
  forces: ColumnForces[];
  /** At the nodes along all walls. Those near a wall's end or corner make its punching force. */
  wallReactions?: WallReaction[];
  slabs: SlabOutcome[];
  /** The flexural bars, which give each column its ρ and d. */
  bars: LaidGroup[];
  /** The criteria of the project and the floor. */
  inherited: CriteriaOverrides[];
}

export interface PunchingDesign {
  punching: PunchingResult[];
  /** The integrity steel, to be added to the floor's. */
  bars: LaidGroup[];
  diagnostics: Diagnostic[];
}

const STRENGTHEN = text(
  'Thicken the slab, add a capital, enlarge the column or raise fck.',
  'Aumente a espessura da laje, acrescente um capitel, aumente o pilar ou o fck.',
);
const REMEDIES: Partial<Record<string, Text>> = {
  'punching-solid': text(
    'Enlarge the solid region around the column.',
    'Aumente a região maciça em torno do pilar.',
  ),
  'punching-stirrup': text(
    'Use studs, or allow a thinner bar.',
    'Use conectores ou admita uma bitola menor.',
  ),
  'punching-bracing': text(
    'Allow punching reinforcement, or enlarge the column.',
    'Admita armadura de punção ou aumente o pilar.',
  ),
  integrity: text(
    'Widen the column, or take the slab to its outer faces.',
    'Alargue o pilar ou leve a laje até as faces externas dele.',
  ),
  thickness: text('Thicken the slab.', 'Aumente a espessura da laje.'),
};

const noContour = (element: string): Diagnostic =>
  error(
    'punching-no-contour',
    text(
      'Edges and openings leave no critical contour around it, so punching was not checked.',
      'Bordos e aberturas não deixam contorno crítico ao seu redor, e a punção não foi verificada.',
    ),
    {
      element,
      remedy: text(
        'Move the openings away, or carry the slab on a beam.',
        'Afaste as aberturas ou apoie a laje em uma viga.',
      ),
    },
  );

function onlyIn2014(element: string, strictRatio: number): Diagnostic {
  const ratio = spell(Math.ceil(strictRatio * 100) / 100, 'ratio');
  return warning(
    'punching-2014-only',
    text(
      `Punching passes only by the 2014 edition. With ke ≤ 2 and ρ ≤ 2 %, as from 2023, τSd/τRd is ${ratio.en}.`,
      `A punção só atende pela edição de 2014. Com ke ≤ 2 e ρ ≤ 2 %, como a partir de 2023, τSd/τRd vale ${ratio.pt}.`,
    ),
    {
      element,
      remedy: text('Choose the 2023 edition in the criteria.', 'Escolha a edição de 2023 nos critérios.'),
    },
  );
}

const toMillimetres = ([x, y]: Point): Point => [
  tidy(Math.round(x / MM) * MM),
  tidy(Math.round(y / MM) * MM),
];

function pathsOf({ frame }: Joint, { pieces }: Contour): Point[][] {
  return splitRuns(pieces, (run, { from }) => distance(present(run.at(-1)).to, from) < MM).map((run) =>
    [run[0].from, ...run.map(({ to }) => to)]
      .map((point) => toMillimetres(toGlobal(frame, point)))
      .filter((point, index, all) => index === 0 || distance(point, all[index - 1]) > 0),
  );
}

function designJoint(joint: Joint): PunchingDesign {
  const { id, frame } = joint;
  const { d, data, contours, outerArea } = checkJoint(joint);
  const known = { id, at: frame.origin, force: designForce(joint), d };
  if (contours.length === 0) {
    // A beam as wide as the column takes all that the slab brings.
    if (joint.hasBeam) return { punching: [], bars: [], diagnostics: [] };
    const refused: PunchingResult = {
      ...known,
      position: 'interior',
      status: 'refused',
      contours: [],
      links: [],
      working: [data],
    };
    return { punching: [refused], bars: [], diagnostics: [noContour(id)] };
  }

  const needsIntegrity = !joint.wall && !joint.hasBeam && !joint.isLifted;
  const integrity = needsIntegrity
    ? integrityBars(joint, outerArea, present(contours.at(-1)).reach)
    : undefined;
  const working = [
    data,
    ...contours.map(({ chapter }) => chapter),
    ...(integrity ? [integrity.chapter] : []),
  ];
  const failures = describeFailures(id, working).map((failure) => ({
    ...failure,
    remedy: REMEDIES[failure.code] ?? STRENGTHEN,
  }));
  const strictRatio = Math.max(...contours.map((contour) => contour.strictRatio));
  const reservations = failures.length === 0 && strictRatio > 1 + 1e-9 ? [onlyIn2014(id, strictRatio)] : [];
  const result: PunchingResult = {
    ...known,
    position: contours[0].contour.position,
    status: failures.length > 0 ? 'failed' : reservations.length > 0 ? 'approximate' : 'passed',
    ratio: Math.max(...contours.map(({ ratio }) => ratio)),
    plainRatio: Math.max(...contours.map(({ plainRatio }) => plainRatio ?? 0)),
    contours: contours.map(({ name, contour }) => ({ name, paths: pathsOf(joint, contour) })),
    links: contours.flatMap(({ links }) =>
      links ? [{ ...links, lines: links.lines.map((line) => line.map(toMillimetres)) }] : [],
    ),
    working,
  };
  return { punching: [result], bars: integrity?.bars ?? [], diagnostics: [...failures, ...reservations] };
}

/** Checks every column, wall end and wall corner on which a slab bears directly (19.5). */
export function designPunching({
  plan,
  forces,
  wallReactions = [],
  slabs,
  bars,
  inherited,
}: PunchingInput): PunchingDesign {
  const floor = new FloorAround(plan, slabs, bars);
  const forcesOf = new Map(forces.map((each) => [each.id, each]));
  const atColumns = plan.bearing.flatMap((shape) => {
    const own = forcesOf.get(shape.column.id);
    return (own && columnJoint(plan, floor, shape, own, inherited)) ?? [];
  });
  const designs = [...atColumns, ...wallJoints(plan, floor, wallReactions)].map(designJoint);
  return {
    punching: designs.flatMap((design) => design.punching),
    bars: designs.flatMap((design) => design.bars),
    diagnostics: designs.flatMap((design) => design.diagnostics),
  };
}
