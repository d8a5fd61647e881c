import {
  angleOf,
  between,
  cross,
  directionOf,
  distance,
  dot,
  heading,
  leftOf,
  move,
  subtract,
  type Point,
} from '../../../model/geometry/vector';
import { DEGREE } from '../../../model/units';
import { styleOf } from '../../cad/cad-file';
import type { Command } from '../context';
import { fail } from '../limits';
import { Parallels } from './lines';

const TURN = 2 * Math.PI;
const TINY = 1e-9;

const POINTS = ['C', 'PI', 'PF', 'PM'] as const;
const ANGLES = ['ANA', 'ANI', 'ANF', 'DIR'] as const;
const LENGTHS = ['R', 'DIAM', 'CORDA'] as const;
const LONG_FORMS = { PME: 'PM', CENTRO: 'C', RAIO: 'R', DIAMETRO: 'DIAM', DIRECAO: 'DIR' } as const;
const KEYWORDS = [
  ...POINTS,
  ...ANGLES,
  ...LENGTHS,
  ...(Object.keys(LONG_FORMS) as (keyof typeof LONG_FORMS)[]),
];

/** Angles are in radians. */
type Data = Record<(typeof POINTS)[number], Point> & Record<(typeof ANGLES | typeof LENGTHS)[number], number>;

interface Round {
  centre: Point;
  radius: number;
  arc?: [number, number];
}

const impossible = (en: string, pt: string): never => fail('dp-geometry', en, pt);

const counterClockwise = (angle: number): number => ((angle % TURN) + TURN) % TURN;

/** A negative sweep runs clockwise from the start. */
function swept(centre: Point, start: Point, sweep: number): Round {
  if (Math.abs(sweep) < TINY || Math.abs(sweep) > TURN + TINY)
    impossible(
      'The arc must span more than 0° and at most 360°.',
      'O arco deve ter mais de 0° e no máximo 360°.',
    );
  const first = counterClockwise(angleOf(subtract(start, centre)) + Math.min(sweep, 0));
  return { centre, radius: distance(centre, start), arc: [first, first + Math.abs(sweep)] };
}

function chordOf(start: Point, end: Point): number {
  const chord = distance(start, end);
  return chord > TINY ? chord : impossible('Two of the points coincide.', 'Dois dos pontos coincidem.');
}

function onChord(start: Point, end: Point, sweep: number): Round {
  const chord = chordOf(start, end);
  if (Math.abs(Math.sin(sweep / 2)) < TINY)
    impossible(
      'These data give a straight line, not a curve.',
      'Estes dados definem uma reta, e não uma curva.',
    );
  const towardsCentre = leftOf(directionOf({ from: start, to: end }));
  return swept(move(between(start, end, 0.5), towardsCentre, chord / 2 / Math.tan(sweep / 2)), start, sweep);
}

/** The lesser arc, or the greater one where the chord or the radius is given as negative. */
function sweepOf(chord: number, radius: number): number {
  const ratio = chord / (2 * radius);
  if (!(Math.abs(ratio) <= 1 + TINY))
    impossible('The chord is longer than the diameter.', 'A corda é maior que o diâmetro.');
  const lesser = 2 * Math.asin(Math.min(1, Math.abs(ratio)));
  return ratio < 0 ? TURN - lesser : lesser;
}

/** An arc turns twice the angle from its first direction to its chord, and twice that at any of its points. */
const twiceTheAngle = (a: Point, b: Point): number => 2 * Math.atan2(cross(a, b), dot(a, b));

function throughThree({ PI, PM, PF }: Data): Round {
  chordOf(PI, PM);
  chordOf(PM, PF);
  return onChord(PI, PF, twiceTheAngle(subtract(PM, PI), subtract(PF, PM)));
}

type Constructions = Record<string, (data: Data) => Round>;

const CIRCLES: Constructions = {
  'C R': ({ C, R }) => ({ centre: C, radius: R }),
  'C DIAM': ({ C, DIAM }) => ({ centre: C, radius: DIAM / 2 }),
  'PI PF': ({ PI, PF }) => ({ centre: between(PI, PF, 0.5), radius: chordOf(PI, PF) / 2 }),
  'PI PM PF': (data) => ({ ...throughThree(data), arc: undefined }),
};

const ARCS: Constructions = {
  'C R ANI ANF': ({ C, R, ANI, ANF }) => ({
    ...swept(C, move(C, heading(ANI), 1), counterClockwise(ANF - ANI) || Math.abs(ANF - ANI)),
    radius: R,
  }),
  'PI C PF': ({ PI, C, PF }) => {
    chordOf(C, PF);
    return swept(C, PI, counterClockwise(angleOf(subtract(PF, C)) - angleOf(subtract(PI, C))));
  },
  'PI C ANA': ({ PI, C, ANA }) => swept(C, PI, ANA),
  'PI C CORDA': ({ PI, C, CORDA }) => swept(C, PI, sweepOf(CORDA, chordOf(C, PI))),
  'PI PF ANA': ({ PI, PF, ANA }) => onChord(PI, PF, ANA),
  'PI PF R': ({ PI, PF, R }) => onChord(PI, PF, sweepOf(chordOf(PI, PF), R)),
  'PI PF DIR': ({ PI, PF, DIR }) => onChord(PI, PF, twiceTheAngle(heading(DIR), subtract(PF, PI))),
  'PI PM PF': throughThree,
};

const keyOf = (names: string[]): string => names.toSorted().join();

function constructed(constructions: Constructions): Command {
  const byData = new Map(
    Object.entries(constructions).map(([names, build]) => [keyOf(names.split(' ')), build]),
  );
  const choices = Object.keys(constructions).join('; ');
  return (words, context) => {
    const parallels = new Parallels(context);
    const given: [string, number | Point][] = [];
    while (!words.done) {
      if (parallels.take(words)) continue;
      const typed = words.take(...KEYWORDS) ?? words.expected(`one of: ${choices}`, `um de: ${choices}`);
      const name = typed in LONG_FORMS ? LONG_FORMS[typed as keyof typeof LONG_FORMS] : typed;
      if (POINTS.some((each) => each === name)) given.push([name, words.coordinate()]);
      else given.push([name, words.number() * (ANGLES.some((each) => each === name) ? DEGREE : 1)]);
    }
    const build =
      byData.get(keyOf(given.map(([name]) => name))) ??
      impossible(
        `Give exactly one of these sets: ${choices}.`,
        `Forneça exatamente um destes conjuntos: ${choices}.`,
      );
    const { centre, radius, arc } = build(Object.fromEntries(given) as Data);
    for (const { offset, layer } of parallels.all) {
      if (radius + offset < TINY)
        impossible('The radius must be above zero.', 'O raio deve ser maior que zero.');
      const level = styleOf(layer, 'circle');
      context.board.add({
        kind: 'circle',
        layer,
        level,
        centre,
        radius: radius + offset,
        ...(arc && { arc }),
      });
    }
  };
}

export const CIRCLE_COMMANDS = { CIRCULO: constructed(CIRCLES), ARCO: constructed(ARCS) };
