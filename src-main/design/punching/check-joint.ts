import type { Ring } from '../../model/geometry/polygon';
import { text } from '../../model/text';
import { check, term, type Chapter, type Step } from '../../model/working';
import { leastFlatThickness } from '../../nbr6118/punching';
import { contourAt, faceOf, type Contour } from './contour';
import type { Joint, JointSide } from './joint';
import type { Zone } from './links';
import { designForce } from './shear-stress';
import { effectiveDepth } from './tension-steel';
import { checkFace, checkZone, type Checked } from './zone-checks';

export interface JointChecks {
  /** At the face of the support. */
  d: number;
  data: Chapter;
  /** Empty if the slab leaves no contour to check. */
  contours: Checked[];
  /** The area that the outermost contour runs round. */
  outerArea: Ring;
}

/** A contour shorter than this is a sliver beside a beam or an opening. */
const SHORTEST = 0.05;

const SIDES: JointSide[] = ([0, 1] as const).flatMap((axis) =>
  ([1, -1] as const).map((sign) => ({ axis, sign })),
);

/** The contours that 19.5.2.5 asks for. A capital is a flat drop, so C1′ has its depth only while wholly inside it. */
function capitalContours(
  joint: Joint,
  head: Zone,
  outside: Zone,
  first: Contour,
): { checked: Checked[]; reach: Step } {
  const reaches = SIDES.filter(
    ({ axis, sign }) => !first.freeEdges.some((edge) => edge.axis === axis && edge.sign === sign),
  ).map((side) => faceOf(outside.area, side) - faceOf(joint.area, side));
  const [least, most] = [Math.min(...reaches), Math.max(...reaches)];
  const reach: Step = {
    ...term('ℓ_{c}', least, 'length'),
    label: text('Least reach of the capital', 'Menor avanço do capitel'),
    clause: '19.5.2.5',
  };
  const second = contourAt(joint, outside.area, 2 * outside.d, outside.d);
  if (least > 2 * head.d) {
    // Beyond the capital of a ribbed slab, the shear check of the ribs takes over.
    const isChecked = second.perimeter > SHORTEST && second.inRibs < second.perimeter / 2;
    const outer = isChecked ? checkZone(joint, outside, second, '2') : [];
    return { reach, checked: [...checkZone(joint, head, first, '1', least), ...outer] };
  }
  // Both then lie in the slab itself, and the shorter governs.
  const inner = contourAt(joint, joint.area, 2 * head.d, outside.d);
  const isInner =
    most > 2 * (head.d - outside.d) && (inner.perimeter < second.perimeter || second.perimeter < SHORTEST);
  return {
    reach,
    checked: isInner ? checkZone(joint, outside, inner, '1') : checkZone(joint, outside, second, '2'),
  };
}

export function checkJoint(joint: Joint): JointChecks {
  const { area, capital, h } = joint;
  const depth = effectiveDepth(joint, h);
  const headDepth = capital && {
    ...effectiveDepth(joint, capital.depth),
    symbol: 'd_{c}',
    label: text('Effective depth of the capital', 'Altura útil no capitel'),
  };
  const d = (headDepth ?? depth).value;
  const force: Step = {
    ...term('F_{Sd}', designForce(joint), 'force'),
    label: text('Force that the slab hands to the support', 'Força que a laje entrega ao apoio'),
    formula: 'γ_{g}·F_{g} + γ_{q}·F_{q}',
    note: joint.isLifted
      ? text(
          'The support holds the slab down, so the bottom bars count.',
          'O apoio segura a laje para baixo; contam as barras inferiores.',
        )
      : undefined,
  };
  const thickness = check(
    'thickness',
    text('Least thickness of a slab on columns', 'Espessura mínima de laje sobre pilares'),
    '13.2.4.1',
    term('h_{min}', leastFlatThickness(Boolean(capital)), 'length'),
    term('h', h, 'length'),
  );
  const entries = [
    force,
    depth,
    ...(headDepth ? [headDepth] : []),
    ...(joint.hasBeam || joint.wall ? [] : [thickness]),
  ];
  const data = { title: text('Punching: data', 'Punção: dados'), entries };

  const [face, first] = [0, 2 * d].map((reach) => contourAt(joint, area, reach, d));
  if (Math.min(face.perimeter, first.perimeter) < SHORTEST) return { d, data, contours: [], outerArea: area };
  const head: Zone = { area, h: capital?.depth ?? h, d, around: 'support' };
  const atFace = checkFace(joint, face, d);
  if (!capital) return { d, data, contours: [atFace, ...checkZone(joint, head, first, '')], outerArea: area };

  const outside: Zone = { area: capital.ring, h, d: depth.value, around: 'capital' };
  const { checked, reach } = capitalContours(joint, head, outside, first);
  return {
    d,
    data: { ...data, entries: [...entries, reach] },
    contours: [atFace, ...checked],
    outerArea: capital.ring,
  };
}
