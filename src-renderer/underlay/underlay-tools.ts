import { LocateFixed, Scaling, ScanSearch } from '@lucide/vue';
import { ringAround } from '@main/model/editing/bays';
import { columnFromOutline } from '@main/model/editing/column-from-outline';
import { rounded } from '@main/model/editing/items';
import { inReadingOrder } from '@main/model/editing/names';
import { centroidOf, contains, distanceToOutline, signedArea, type Ring } from '@main/model/geometry/polygon';
import {
  add as sum,
  between,
  cornersOf,
  grow,
  lengthOf,
  subtract,
  type Box,
  type Segment,
} from '@main/model/geometry/vector';
import { minBy, present } from '@main/model/lists';
import { text } from '@main/model/text';
import { CM, tidy } from '@main/model/units';
import { guide, refuse, twoPoints, windowFrom } from '../editor/steps';
import type { Pointer, Step, Tool } from '../editor/tool';
import { add } from '../formwork/floor-edits';
import { hasColumnAt } from '../formwork/tools/column-tool';
import { changeUnderlay } from './underlay-edits';
import { useUnderlay } from './underlay-store';

const NO_OUTLINE = text(
  'There is no closed outline of a column’s size here that is not a column already.',
  'Não há aqui contorno fechado, do tamanho de um pilar, que ainda não seja pilar.',
);
const isFree = (ring: Ring): boolean => !hasColumnAt(centroidOf(ring));

function outlineAt({ at, reach }: Pointer): Ring {
  const near = useUnderlay()
    .outlines.within(grow({ min: at, max: at }, reach))
    .filter(isFree);
  const touched = near.filter((ring) => distanceToOutline([ring], at) <= reach);
  // Hatching is often saved as triangles inside the outline.
  const whole = ringAround(
    near.filter(({ length }) => length > 3),
    at,
  );
  return whole ?? minBy(touched, (ring) => -ring.length) ?? ringAround(near, at) ?? refuse(NO_OUTLINE);
}

/** Of outlines inside one another, or drawn twice, only the outermost. */
function outlinesIn(box: Box): Ring[] {
  const inside = useUnderlay()
    .outlines.within(box)
    .filter((ring) => ring.every((point) => contains([cornersOf(box)], point)) && isFree(ring))
    .sort((a, b) => signedArea(b) - signedArea(a));
  const outermost = inside.filter(
    (ring, index) => !inside.slice(0, index).some((other) => contains([other], centroidOf(ring))),
  );
  return outermost.length > 0 ? inReadingOrder(outermost, (ring) => ring) : refuse(NO_OUTLINE);
}

export const outlineColumnsTool: Tool = {
  label: text('Columns from the underlay', 'Pilares a partir da arquitetura'),
  help: text(
    'Click a closed outline to make it a column, or drag a window around many. Before a window, hide every layer but the columns’.',
    'Clique em um contorno fechado para torná-lo pilar, ou arraste uma janela em volta de vários. Antes da janela, oculte os níveis que não são de pilares.',
  ),
  icon: ScanSearch,
  shortcut: 'Shift+P',
  start: () => ({
    prompt: text('Click an outline, or drag a window', 'Clique em um contorno ou arraste uma janela'),
    picks: true,
    preview: (pointer) => [{ look: 'preview', region: [outlineAt(pointer)] }],
    point: (pointer) => add(columnFromOutline(outlineAt(pointer))),
    drag: ({ at }) => windowFrom(at, (box) => add(...outlinesIn(box).map((ring) => columnFromOutline(ring)))),
  }),
};

export const moveUnderlayTool: Tool = {
  label: text('Move the underlay', 'Mover a arquitetura'),
  help: text(
    'Take a point of the underlay to its place on the plan.',
    'Leve um ponto da arquitetura ao seu lugar na planta.',
  ),
  icon: LocateFixed,
  once: true,
  start: () =>
    twoPoints(
      [text('A point of the underlay', 'Um ponto da arquitetura'), text('Where it goes', 'Ponto de destino')],
      ({ from, to }) => {
        const underlay = useUnderlay();
        changeUnderlay({ origin: rounded(sum(present(underlay.settings).origin, subtract(to, from))) });
        underlay.framing++;
      },
    ),
};

const trueLength = (measured: Segment): Step => ({
  prompt: text('The true distance between them, in cm', 'A distância real entre eles, em cm'),
  preview: () => [guide(measured.from, measured.to)],
  number(length) {
    if (length <= 0) refuse(text('The distance must be positive.', 'A distância deve ser positiva.'));
    const underlay = useUnderlay();
    const [{ unit, origin }, factor] = [present(underlay.settings), (length * CM) / lengthOf(measured)];
    changeUnderlay({ unit: tidy(unit * factor), origin: rounded(between(measured.from, origin, factor)) });
    underlay.framing++;
  },
});

export const scaleUnderlayTool: Tool = {
  label: text('Scale the underlay', 'Escalar a arquitetura'),
  help: text(
    'Mark two points whose true distance you know.',
    'Marque dois pontos cuja distância real você conhece.',
  ),
  icon: Scaling,
  once: true,
  start: () =>
    twoPoints([text('First point', 'Primeiro ponto'), text('Second point', 'Segundo ponto')], trueLength),
};
