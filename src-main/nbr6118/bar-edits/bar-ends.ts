import { chords, contains, type Region } from '../../model/geometry/polygon';
import { lengthOf, type Segment } from '../../model/geometry/vector';
import type { BarGroup } from '../../model/results';
import { text } from '../../model/text';
import { CM } from '../../model/units';
import { check, term, type Check } from '../../model/working';
import { basicAnchorage, lapLength, type BondedBar } from '../anchorage';

export interface Surroundings {
  /** The concrete less a side cover. */
  room: Region;
  supports: Region;
}

export interface EndNeed {
  /** What the end must be lengthened by, for the new size, to do what the designed one did. */
  needed: number;
  /** How far it can be lengthened. */
  available: number;
}

/** How far a region goes on beyond an end of a bar, and back from it along the bar. */
function aroundEnd(region: Region, bar: Segment, side: number): { beyond: number; behind: number } {
  const at = side * lengthOf(bar);
  const [low, high] = chords(region, bar).find(([start, end]) => start - CM <= at && at <= end + CM) ?? [
    at,
    at,
  ];
  return side === 0 ? { beyond: at - low, behind: high - at } : { beyond: high - at, behind: at - low };
}

const roundedUp = (length: number): number => Math.ceil(Math.max(0, length) / CM - 1e-6) * CM;

/** What a change of bar, from `before` to `after`, asks of each end of a group. */
export function endNeeds(
  group: BarGroup,
  before: BondedBar,
  after: BondedBar,
  { room, supports }: Surroundings,
): EndNeed[] {
  const runsThrough = group.role === 'span' || group.role === 'rib';
  const growth = runsThrough
    ? lapLength(after) - lapLength(before)
    : basicAnchorage(after).value - basicAnchorage(before).value;
  return [0, 1].map((side) => {
    const least = (measure: (bar: Segment) => number): number => Math.min(...group.bars.map(measure));
    const available = Math.max(
      0,
      least((bar) => aroundEnd(room, bar, side).beyond),
    );
    if (growth <= 0) return { needed: 0, available };
    const isHooked = group.hooks[side] > 0;
    const isInSupport = group.bars.every((bar) => contains(supports, side === 0 ? bar.from : bar.to));
    if (runsThrough && group.face === 'bottom' && isInSupport) {
      const embedded = least((bar) => aroundEnd(supports, bar, side).behind);
      return { needed: isHooked ? 0 : roundedUp(10 * after.diameter - embedded), available };
    }
    // At the rim of the floor a bar has no force left to anchor, unless it holds a moment into its support.
    const holdsMoment = isInSupport && group.face === 'top' && (group.demand?.moment ?? 0) > 0;
    return { needed: available < 3 * CM && !holdsMoment ? 0 : roundedUp(growth), available };
  });
}

export function endChecks(needs: EndNeed[], extensions: readonly number[]): Check[] {
  return needs.flatMap(({ needed, available }, side) => {
    const end = side === 0 ? text('start', 'início') : text('end', 'fim');
    const given = term('Δℓ', extensions[side], 'length');
    const checks = [
      check(
        'bar-length',
        text(`Reach and anchorage, ${end.en}`, `Alcance e ancoragem, ${end.pt}`),
        '9.4.2.5',
        term('Δℓ_{nec}', needed, 'length'),
        given,
      ),
      check(
        'bar-outside',
        text(`Inside the concrete, ${end.en}`, `Dentro do concreto, ${end.pt}`),
        '7.4.7',
        given,
        term('Δℓ_{max}', available, 'length'),
      ),
    ];
    return needed === 0 && extensions[side] === 0 ? [] : checks;
  });
}
