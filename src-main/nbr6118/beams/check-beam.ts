import type { BeamBar, BeamForces, SpanSummary } from '../../model/beam-results';
import type { BeamSteel } from '../../model/schema/beam-detailing';
import { compose, text, type Text } from '../../model/text';
import { check, term, type Chapter, type Step } from '../../model/working';
import { beamDurability } from './durability';
import { ENDS, isCantilever, middleSection, supportOf, type BeamContext } from './context';
import { beamDemand, type SpanDemand } from './demand';
import { reinforced, type Detailed } from './detailing';
import { fitChecks } from './fit-checks';
import { criticalSections, flexureEntries } from './flexure-checks';
import { holeChapters } from './hole-checks';
import { cutBars } from './laps';
import { placeBars, placeStirrups, thickestStirrup } from './placement';
import { areaOf, barsAt } from './resistance';
import { spanService } from './service-checks';
import { webEntries } from './web-checks';

export interface BeamVerdict {
  beam: Detailed;
  bars: BeamBar[];
  spans: SpanSummary[];
  working: Chapter[];
}

function generalChapter(beam: Detailed): Chapter {
  const { layout, criteria } = beam.context;
  const { delta, sway } = criteria.beams;
  const thickest = Math.max(0, ...beam.bars.map(({ type }) => type.diameter));
  const entries: Chapter['entries'] = [
    ...beamDurability(criteria, layout.cover, thickest),
    check(
      'beam-width',
      text('Least width', 'Largura mínima'),
      '13.2.2',
      term('b_{min}', 0.12, 'length'),
      term('b_{w}', Math.min(...layout.sections.map(({ b }) => b)), 'length'),
    ),
  ];
  if (delta < 1) {
    const label = text('Redistribution', 'Redistribuição');
    entries.push(
      check(
        'redistribution',
        label,
        '14.6.4.3',
        term('δ_{min}', sway ? 0.9 : 0.75, 'ratio'),
        term('δ', delta, 'ratio'),
      ),
    );
  }
  if (layout.extraTopCover > 0) {
    const label = text(
      'Extra top cover, under crossing bars',
      'Cobrimento superior adicional, sob barras que cruzam',
    );
    entries.push({ ...term('Δc', layout.extraTopCover, 'length'), label });
  }
  return {
    title: text('Covers and fit of the bars', 'Cobrimentos e alojamento das barras'),
    entries: [...entries, ...fitChecks(beam)],
  };
}

/** Such as `Span 2 (P3–P4)`. */
export function spanName({ layout }: Pick<BeamContext, 'layout'>, index: number): Text {
  const span = layout.spans[index];
  const kind = isCantilever(span) ? text('Cantilever', 'Balanço') : text('Span', 'Vão');
  const supports = ENDS.flatMap((end) => supportOf(layout, span, end)?.id ?? []).join('–');
  return compose((language) => `${kind[language]} ${index + 1}${supports && ` (${supports})`}`);
}

function geometrySteps({ geometry, shift, lever }: SpanDemand, { layout, theta }: BeamContext): Step[] {
  const { from, to, clear, flange } = geometry;
  const steps: Step[] = [
    {
      ...term('ℓ_{ef}', to - from, 'span'),
      label: text('Effective span', 'Vão efetivo'),
      clause: '14.6.2.4',
      inputs: [term('ℓ_{0}', clear[1] - clear[0], 'span')],
    },
    {
      ...term('a_{ℓ}', shift, 'length'),
      label: text('Shift of the moments', 'Decalagem'),
      clause: theta ? '17.4.2.3' : '17.4.2.2',
    },
  ];
  if (flange) {
    const label =
      flange.face === 'top'
        ? text('Flange at the top', 'Mesa superior')
        : text('Flange at the bottom', 'Mesa inferior');
    steps.push({
      ...term('b_{f}', flange.width, 'length'),
      label,
      clause: '14.6.2.2',
      inputs: [term('h_{f}', flange.thickness, 'length')],
    });
  }
  if (lever) {
    steps.push({
      ...term('z', lever, 'length'),
      label: text('Lever arm of the deep beam', 'Braço de alavanca da viga-parede'),
      clause: '22.4.3',
      inputs: [term('ℓ/h', (to - from) / middleSection(layout, geometry).h, 'ratio')],
      note: text(
        'After Leonhardt and Mönnig. Moments below are scaled by d/z.',
        'Segundo Leonhardt e Mönnig. Os momentos abaixo são multiplicados por d/z.',
      ),
    });
  }
  return steps;
}

export function judgeBeam(beam: Detailed): BeamVerdict {
  const { context, demand } = beam;
  const spans = demand.spans.map((span, index) => {
    const { geometry, stations } = span;
    const service = spanService(beam, span);
    const name = spanName(context, index);
    const chapter = (topic: Text, entries: Chapter['entries']): Chapter => ({
      title: compose((language) => `${name[language]}: ${topic[language]}`),
      entries,
    });
    const steel: SpanSummary['steel'] = [0, 0, 0];
    for (const { place, station, face } of criticalSections(span))
      steel[place] = areaOf(barsAt(beam.bars, station.at, face));
    const summary: SpanSummary = {
      length: geometry.to - geometry.from,
      kind: isCantilever(geometry) ? 'cantilever' : 'span',
      deep: span.lever !== undefined,
      moments: span.peaks,
      steel,
      shear: Math.max(...stations.map(({ shear }) => shear)),
      torsion: Math.max(...stations.map(({ torsion }) => torsion)),
      crackWidth: service.crackWidth,
      deflection: service.deflection,
    };
    const chapters = [
      chapter(text('flexure', 'flexão'), [...geometrySteps(span, context), ...flexureEntries(beam, span)]),
      chapter(text('shear and torsion', 'cortante e torção'), webEntries(beam, span)),
      chapter(text('service', 'serviço'), service.entries),
    ];
    return { summary, chapters };
  });
  return {
    beam,
    bars: cutBars(beam.bars, beam.laps),
    spans: spans.map(({ summary }) => summary),
    working: [generalChapter(beam), ...spans.flatMap(({ chapters }) => chapters), ...holeChapters(beam)],
  };
}

/** Checks any bars, designed or edited, against a beam's forces. */
export function checkBeam(context: BeamContext, forces: BeamForces, steel: BeamSteel): BeamVerdict {
  const bars = placeBars(context, steel.bars, thickestStirrup(steel.stirrups));
  return judgeBeam({
    ...reinforced(context, beamDemand(context, forces), bars),
    stirrups: placeStirrups(context, steel.stirrups),
  });
}
