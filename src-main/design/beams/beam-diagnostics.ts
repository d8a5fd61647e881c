import type { BeamDesign } from '../../model/beam-results';
import { info, warning, type Diagnostic } from '../../model/diagnostic';
import { describeFailures } from '../../model/failures';
import { compose, text, type Text } from '../../model/text';
import { CM, DEGREE, formatNumber } from '../../model/units';
import type { Chapter } from '../../model/working';
import { spanName } from '../../nbr6118/beams/check-beam';

/** Bars bent by more than this in plan press on their cover, and need a detail of their own. */
const SHARP_BEND = 15 * DEGREE;

function remedyFor(code: string, { edited, leastSection }: BeamDesign): Text | undefined {
  if (code === 'concrete-class' || code === 'cover') return undefined;
  if (code === 'redistribution') return text('Raise δ.', 'Aumente δ.');
  if (code === 'web-hole')
    return text(
      'Move or shrink the hole: one that breaks these conditions is not designed.',
      'Desloque ou reduza o furo: fora destas condições ele não é dimensionado.',
    );
  if (edited)
    return text(
      'Mend the edited bars, or go back to the designed ones.',
      'Corrija as barras editadas ou volte às dimensionadas.',
    );
  if (!leastSection)
    return text(
      'No section up to 40 cm wider and 80 cm deeper passes: change the spans or the supports.',
      'Nenhuma seção até 40 cm mais larga e 80 cm mais alta atende: mude os vãos ou os apoios.',
    );
  return compose((language) => {
    const size = [leastSection.b, leastSection.h]
      .map((side) => formatNumber(side / CM, 1, language))
      .join('/');
    return text(
      `The least section that passes under these forces is ${size}.`,
      `A menor seção que atende a estes esforços é ${size}.`,
    )[language];
  });
}

/** The first failure of each kind, and what the engineer should know of a beam that passes. */
export function beamDiagnostics(element: string, design: BeamDesign, working: Chapter[]): Diagnostic[] {
  const { layout, spans } = design;
  const failures = describeFailures(element, working)
    .filter(({ code }, index, all) => all.findIndex((other) => other.code === code) === index)
    .map((failure) => ({ ...failure, remedy: remedyFor(failure.code, design) ?? failure.remedy }));
  const deep = compose((language) =>
    spans.flatMap((span, index) => (span.deep ? spanName({ layout }, index)[language] : [])).join(', '),
  );
  const deepNote = text(
    `Designed as a deep beam (22.4): ${deep.en}.`,
    `Dimensionada como viga-parede (22.4): ${deep.pt}.`,
  );
  const bendNote = text(
    'It turns sharply in plan. It is drawn unrolled, and its bars at the turn need a detail of their own (18.2.3).',
    'Dobra acentuadamente em planta. É desenhada desenvolvida, e as barras na dobra pedem detalhe próprio (18.2.3).',
  );
  return [
    ...failures,
    ...(layout.bends.some(({ angle }) => Math.abs(angle) > SHARP_BEND)
      ? [warning('beam-bends', bendNote, { element })]
      : []),
    ...(deep.en ? [info('deep-beam', deepNote, { element })] : []),
  ];
}
