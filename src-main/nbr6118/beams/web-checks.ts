import type { StirrupZone } from '../../model/beam-results';
import { maxBy, present } from '../../model/lists';
import { text } from '../../model/text';
import { check, term, type Chapter, type Check, type Step } from '../../model/working';
import {
  crackedStrength,
  shearSteps,
  stirrupStrength,
  strutCheck,
  strutShear,
  strutTorque,
  torsionPulls,
} from '../beam-shear';
import { barArea, steelOf, type Steel } from '../materials';
import { ENDS, isEndSupport, supportOf } from './context';
import type { SpanDemand } from './demand';
import { labelAt, stirrupsAt, type Detailed, type Reinforced } from './detailing';
import { legsOf } from './placement';
import { sideChecks } from './side-checks';
import { tubeAt } from './torsion';
import type { WebDemand } from './web';

type Entries = Chapter['entries'];

export const websOf = ({ webs }: Reinforced, span: SpanDemand): WebDemand[] =>
  webs.filter(({ station }) => station.span === span);

function torsionEntries({ context }: Detailed, span: SpanDemand, webs: WebDemand[], steel: Steel): Entries {
  const twisted = webs.filter(({ station }) => station.torsion > 0);
  const worst = maxBy(twisted, ({ strutUse }) => strutUse);
  if (!worst) {
    const { station, web } = present(maxBy(webs, ({ strutUse }) => strutUse));
    if (span.droppedTorsion < 0.05) return [];
    const dropped: Step = {
      ...term('T_{Sd}', span.droppedTorsion, 'beamMoment'),
      label: text('Compatibility torsion, dropped', 'Torção de compatibilidade, desprezada'),
      clause: '17.5.1.2',
    };
    if (context.criteria.beams.torsion === 'design') {
      const note = text(
        'It is under a quarter of the cracking torque.',
        'É menor que um quarto do momento de fissuração à torção.',
      );
      return [{ ...dropped, note }];
    }
    if (span.geometry.clear[1] - span.geometry.clear[0] > 2 * station.section.h) return [dropped];
    const label = text('Shear of a short twisted span', 'Cortante em trecho curto sob torção');
    return [
      dropped,
      check(
        'shear-strut',
        label,
        '17.5.1.2',
        term('V_{Sd}', station.shear, 'force'),
        term('0.7·V_{Rd2}', 0.7 * strutShear(web), 'force'),
      ),
    ];
  }
  const { station, web, strutUse } = worst;
  const tube = tubeAt(context, station.section);
  const pulls = torsionPulls(station.torsion, tube, web);
  const clause = '17.5.1.6';
  return [
    {
      ...term('T_{Rd2}', strutTorque(tube, web), 'beamMoment'),
      label: text('Torque that the struts resist', 'Torção resistida pelas bielas'),
      clause: '17.5.1.5',
      formula: '0.5·α_{v2}·f_{cd}·A_{e}·h_{e}·sin 2θ',
      inputs: [
        term('T_{Sd}', station.torsion, 'beamMoment'),
        term('A_{e}', tube.width * tube.height, 'sectionArea'),
        term('h_{e}', tube.wall, 'length'),
      ],
    },
    check(
      'torsion-strut',
      labelAt(text('Torsion with shear', 'Torção com cortante'), station.at),
      '17.7.2.2',
      term('V_{Sd}/V_{Rd2} + T_{Sd}/T_{Rd2}', strutUse, 'ratio'),
      term('lim', 1, 'ratio'),
    ),
    {
      ...term('A_{90}/s', pulls.leg / stirrupStrength(steel), 'steelPerMetre'),
      label: text('Stirrups for torsion, each leg', 'Estribos de torção, por ramo'),
      clause,
      formula: 'T_{Sd}·tan θ/(2·A_{e}·f_{ywd})',
    },
    {
      ...term('A_{sl}/u_{e}', pulls.along / stirrupStrength(steel), 'steelPerMetre'),
      label: text('Lengthwise bars for torsion', 'Armadura longitudinal de torção'),
      clause,
      formula: 'T_{Sd}·cot θ/(2·A_{e}·f_{ywd})',
      note: text(
        'The share of the top and of the bottom is added to their moments.',
        'A parcela das faces superior e inferior é somada aos seus momentos.',
      ),
    },
  ];
}

export interface StirrupBalance extends WebDemand {
  zone?: StirrupZone;
  legs: number;
  /** All legs together, for each metre. */
  needed: number;
  given: number;
}

export function stirrupBalance(beam: Detailed, demand: WebDemand): StirrupBalance {
  const zone = stirrupsAt(beam, demand.station.at);
  const legs = zone ? legsOf(zone) : 2;
  const needed = legs * demand.legArea(legs, steelOf(zone?.type.grade ?? 'CA-50', beam.context.criteria));
  return {
    ...demand,
    zone,
    legs,
    needed,
    given: zone ? (legs * barArea(zone.type.diameter)) / zone.spacing : 0,
  };
}

function stirrupChecks(beam: Detailed, webs: WebDemand[]): Check[] {
  const rows = webs.map((demand) => stirrupBalance(beam, demand));
  const weakest = present(maxBy(rows, ({ needed, given }) => needed / Math.max(given, 1e-9)));
  const area = check(
    'stirrups',
    labelAt(
      text('Stirrups, with torsion and hangers', 'Estribos, com torção e suspensão'),
      weakest.station.at,
    ),
    '17.4.2',
    term('A_{sw}/s', weakest.needed, 'steelPerMetre'),
    term('A_{sw,ef}/s', weakest.given, 'steelPerMetre'),
  );
  const laid = rows.flatMap(({ zone, ...row }) =>
    zone ? [{ ...row, zone, apart: (zone.loops[0].width - zone.type.diameter) / (row.legs - 1) }] : [],
  );
  const widest = maxBy(laid, ({ zone, along }) => zone.spacing / along);
  const broadest = maxBy(laid, ({ apart, across }) => apart / across);
  const thickest = maxBy(laid, ({ zone, web }) => zone.type.diameter / web.b);
  const thinnest = maxBy(laid, ({ zone }) => -zone.type.diameter);
  if (!widest || !broadest || !thickest || !thinnest) return [area];
  const clause = '18.3.3.2';
  const size = text('Size of the stirrups', 'Bitola dos estribos');
  const rarely = [
    check(
      'stirrup-legs',
      text('Spacing of the legs', 'Espaçamento entre ramos'),
      clause,
      term('s_{t}', broadest.apart, 'length'),
      term('s_{t,max}', broadest.across, 'length'),
    ),
    check(
      'stirrup-size',
      size,
      clause,
      term('Ø_{t}', thickest.zone.type.diameter, 'diameter'),
      term('b_{w}/10', thickest.web.b / 10, 'diameter'),
    ),
    check(
      'stirrup-size',
      size,
      clause,
      term('Ø_{min}', 0.005, 'diameter'),
      term('Ø_{t}', thinnest.zone.type.diameter, 'diameter'),
    ),
  ];
  return [
    area,
    check(
      'stirrup-spacing',
      labelAt(text('Spacing of the stirrups', 'Espaçamento dos estribos'), widest.station.at),
      clause,
      term('s', widest.zone.spacing, 'length'),
      term('s_{max}', widest.along, 'length'),
    ),
    ...rarely.filter(({ passed }) => !passed),
  ];
}

/** 22.4.3: the struts of a deep beam are checked by the stress on its supports. */
function bearingChecks({ context, demand }: Detailed, span: SpanDemand): Check[] {
  if (!span.lever) return [];
  return ENDS.flatMap((end) => {
    const support = supportOf(context.layout, span.geometry, end);
    if (!support || support.kind === 'beam') return [];
    const own = present(span.stations.at(end ? -1 : 0));
    const beyond = demand.stations[demand.stations.indexOf(own) + 2 * end - 1];
    const isEnd = isEndSupport(context.layout, span.geometry, end);
    const stress = (own.shear + (beyond?.shear ?? 0)) / (own.section.b * (support.to - support.from));
    const [symbol, share] = isEnd ? ['f_{cd3}', 0.72] : ['f_{cd1}', 0.85];
    return [
      check(
        'bearing',
        text(`Stress on ${support.id}`, `Tensão no apoio ${support.id}`),
        '22.3.2',
        term('σ_{d}', stress, 'stress'),
        term(symbol, share * crackedStrength(context.concrete), 'stress'),
      ),
    ];
  });
}

export function webEntries(beam: Detailed, span: SpanDemand): Entries {
  const webs = websOf(beam, span);
  const worst = present(maxBy(webs, ({ station, web }) => station.shear / strutShear(web)));
  const zone = stirrupsAt(beam, worst.station.at);
  const steel = steelOf(zone?.type.grade ?? 'CA-50', beam.context.criteria);
  const hangers = span.hangers.map(({ id, from, to, force }): Step => ({
    ...term('A_{s,sus}', force / stirrupStrength(steel), 'steelArea'),
    label: text(`Hangers at ${id}`, `Suspensão em ${id}`),
    clause: '18.3.6',
    formula: 'F_{d}/f_{ywd}',
    inputs: [term('F_{d}', force, 'force'), term('Δs', to - from, 'length')],
  }));
  const [Vc, needed, least] = shearSteps(worst.station.stirrupShear, worst.web, steel);
  return [
    strutCheck(worst.station.shear, worst.web),
    Vc,
    needed.value > least.value ? needed : least,
    ...torsionEntries(beam, span, webs, steel),
    ...hangers,
    ...stirrupChecks(beam, webs),
    ...sideChecks(beam, span),
    ...bearingChecks(beam, span),
  ];
}
