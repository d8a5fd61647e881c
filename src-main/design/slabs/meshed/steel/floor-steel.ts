import { present, splitRuns } from '../../../../model/lists';
import { FACES, type Face } from '../../../../model/results';
import type { LaidGroup } from '../../layout/bar-groups';
import { AXES } from '../../slab-context';
import type { LayerDesign } from '../../steel-layer';
import type { DesignField, Run } from '../slab-field';
import { baseBars, baseMesh, type BaseMesh } from './base-mesh';
import { spotsOf } from './spots';
import { topNeeds } from './top-needs';
import { roomOf, zoneBars } from './zone-bars';
import { designZones, type SteelZone, type ZoneNeeds } from './zone-design';

export interface SlabSteel {
  base: BaseMesh;
  /** The designs of the zones that serve the slab. */
  zones: { face: Face; layer: LayerDesign }[];
}

/** Bottom bars cross from slab to slab only where the soffits are this nearly level. */
const SOFFIT_STEP = 0.01;

/** The slabs whose bars on a face can run from one into another. */
function levelsOf(fields: DesignField[], face: Face): DesignField[][] {
  const level = ({ slab }: DesignField): number => slab.slab.drop + (face === 'bottom' ? slab.h : 0);
  return splitRuns(
    fields.toSorted((a, b) => level(a) - level(b)),
    ([first], next) =>
      level(next) - level(first) <=
      (face === 'top' ? first.slab.criteria.analysis.maxStep : SOFFIT_STEP) + 1e-9,
  );
}

const peakOf = (runs: Run[], face: Face): number =>
  Math.max(...runs.map((run) => run[face].ultimate.reduce((most, moment) => Math.max(most, moment), 0)));

function asksForBars(run: Run, { sectionAt }: ZoneNeeds): boolean {
  return run.labels.some((_, node) => sectionAt(node) !== undefined);
}

/** Turns the fields of moments into a base mesh for each slab and zones of further bars, which may cross slabs. */
export function floorSteel(fields: DesignField[]): { steel: Map<DesignField, SlabSteel>; bars: LaidGroup[] } {
  const shared = new Uint8Array((fields[0]?.structure.mesh.points.length ?? 0) / 2);
  const lastSlab = new Int32Array(shared.length).fill(-1);
  fields.forEach(({ part }, index) =>
    part.nodeOf.forEach((node) => {
      if (lastSlab[node] !== index) shared[node]++;
      lastSlab[node] = index;
    }),
  );
  const steel = new Map(
    fields.map((field): [DesignField, SlabSteel] => [field, { base: baseMesh(field, shared), zones: [] }]),
  );
  const bars = [...steel].flatMap(([field, { base }]) => baseBars(field, base));

  for (const face of FACES) {
    for (const level of levelsOf(fields, face)) {
      const asking = level
        .flatMap((field) =>
          AXES.map((axis) => {
            const run = field.runs[axis];
            return {
              field,
              run,
              needs: face === 'top' ? topNeeds(field, run) : present(steel.get(field)).base[axis].needs,
            };
          }),
        )
        .filter(({ run, needs }) => asksForBars(run, needs));
      // Within 2 %, the first direction stays outermost, so that round-off does not decide on a square floor.
      const sheets = [...Map.groupBy(asking, ({ run }) => run.frame.axis).values()]
        .map((sheet, index) => ({
          sheet,
          peak:
            peakOf(
              sheet.map(({ run }) => run),
              face,
            ) *
            0.98 ** index,
        }))
        .sort((a, b) => b.peak - a.peak);
      const laid: SteelZone[] = [];
      for (const { sheet } of sheets) {
        const [{ field, run }] = sheet;
        const spots = spotsOf(sheet.map((each) => each.run));
        const zones = designZones(
          spots,
          face,
          sheet.map(({ needs }) => needs),
          face === 'top' ? laid : [],
        );
        const room = roomOf(
          field.structure.plan,
          level.map(({ slab }) => slab),
          run.frame,
        );
        bars.push(...zones.flatMap((zone) => zoneBars(room, zone)));
        laid.push(...zones);
      }
      for (const field of level) {
        const own = laid.flatMap(({ shown }) => shown.get(field.slab) ?? []);
        present(steel.get(field)).zones.push(...own.map((layer) => ({ face, layer })));
      }
    }
  }
  return { steel, bars };
}
