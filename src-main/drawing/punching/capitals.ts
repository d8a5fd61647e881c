import { edgesOf } from '../../model/geometry/polygon';
import { directionOf, middleOf, move, rightOf } from '../../model/geometry/vector';
import { builtCapitals } from '../../model/plan/capitals';
import type { FloorPlan } from '../../model/plan/floor-plan';
import type { Language } from '../../model/text';
import type { Annotator } from '../annotator';
import { outlines } from '../entities';
import { centimetres } from '../plans/plan-names';

/** Each capital as far as the floor goes, with its sides and its whole depth. */
export function drawCapitals(page: Annotator, plan: FloorPlan, language: Language): void {
  const built = builtCapitals(plan);
  for (const { region } of built) page.draw(outlines('capitals', region));

  for (const { region, capital } of built) {
    const [b, h, depth] = [capital.b, capital.h, capital.depth].map((length) =>
      centimetres(length, language),
    );
    const spots = edgesOf(region[0]).map((edge) => {
      const direction = directionOf(edge);
      const at = move(middleOf(edge), rightOf(direction), 2.2 * page.mm);
      // Under the lowest side, where it reads upright.
      return { at, direction, penalty: 0.3 * (1 - direction[0]) + 0.4 * Math.abs(direction[1]) };
    });
    page.write({ level: 'names', lines: [`Cap. ${b}/${h} h=${depth}`] }, spots);
  }
}
