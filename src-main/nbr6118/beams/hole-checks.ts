import type { BeamLayout } from '../../model/beam-results';
import { minBy } from '../../model/lists';
import type { BeamHole } from '../../model/schema/beam-detailing';
import { text } from '../../model/text';
import { check, term, type Chapter, type Check } from '../../model/working';
import { sectionAt } from './context';
import { labelAt, resistedAt, type Detailed } from './detailing';
import { stirrupPlaces } from './placement';

const CLAUSE = '13.2.5.1';

/** From the centre of a hole to the axis of the nearest stirrup that keeps its cover. */
export const holeClearance = ({ cover }: BeamLayout, { diameter }: BeamHole, stirrup: number): number =>
  (diameter + stirrup) / 2 + cover;

function holeChecks(beam: Detailed, hole: BeamHole): Check[] {
  const { layout } = beam.context;
  const { at, depth, diameter } = hole;
  const { h, drop } = sectionAt(layout, at);
  const radius = diameter / 2;
  const checks: Check[] = [];
  const atLeast = (en: string, pt: string, symbol: string, least: number, found: number): void => {
    if (Number.isFinite(found))
      checks.push(
        check('web-hole', text(en, pt), CLAUSE, term(symbol, least, 'length'), term('a', found, 'length')),
      );
  };
  checks.push(
    check(
      'web-hole',
      text('Size', 'Dimensão'),
      CLAUSE,
      term('Ø', diameter, 'length'),
      term('min(12 cm; h/3)', Math.min(0.12, h / 3), 'length'),
    ),
  );
  const toSupport = Math.min(...layout.supports.map(({ from, to }) => Math.max(from - at, at - to) - radius));
  atLeast('Distance to a support', 'Distância ao apoio', '2·h', 2 * h, toSupport);
  const others = layout.holes.filter((other) => other !== hole);
  atLeast(
    'Distance to another hole',
    'Distância a outro furo',
    '2·h',
    2 * h,
    Math.min(...others.map((other) => Math.abs(other.at - at) - radius - other.diameter / 2)),
  );

  const station = minBy(beam.demand.stations, (each) => Math.abs(each.at - at));
  if (station?.demand.bottom)
    atLeast(
      'Under the compressed zone',
      'Abaixo da zona comprimida',
      'x',
      resistedAt(beam, station, 'bottom').x,
      depth - radius,
    );
  if (station?.demand.top)
    atLeast(
      'Over the compressed zone',
      'Acima da zona comprimida',
      'x',
      resistedAt(beam, station, 'top').x,
      h - depth - radius,
    );
  const passing = beam.bars.filter(({ from, to }) => from < at + radius && to > at - radius);
  const toBars = passing.flatMap(({ spots, type }) =>
    spots.map(([, level]) => Math.abs(level - drop - depth) - radius - type.diameter / 2),
  );
  atLeast(
    'Cover to the bars',
    'Cobrimento das barras',
    'c',
    layout.cover,
    Math.min(...toBars, depth - radius, h - depth - radius),
  );
  const toStirrups = beam.stirrups.flatMap((zone) =>
    stirrupPlaces(zone).map((place) => Math.abs(place - at) - radius - zone.type.diameter / 2),
  );
  atLeast('Cover to the stirrups', 'Cobrimento dos estribos', 'c', layout.cover, Math.min(...toStirrups));
  const end = layout.sections[layout.sections.length - 1].to;
  if (at > end)
    checks.push(
      check(
        'web-hole',
        text('Place along the beam', 'Posição ao longo da viga'),
        CLAUSE,
        term('s', at, 'span'),
        term('ℓ', end, 'span'),
      ),
    );
  return checks;
}

/** The conditions under which a hole across the web needs no design of its own. One that breaks any fails the beam. */
export function holeChapters(beam: Detailed): Chapter[] {
  return beam.context.layout.holes.map((hole) => ({
    title: labelAt(text('Web hole', 'Furo na alma'), hole.at),
    entries: holeChecks(beam, hole),
  }));
}
