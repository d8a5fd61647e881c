import { error, type Diagnostic } from './diagnostic';
import { compose, text, type Text } from './text';
import { spell } from './units';
import { failedChecks, type Chapter } from './working';

const REMEDIES: Partial<Record<string, Text>> = {
  'concrete-class': text(
    'Raise fck, or review the exposure class.',
    'Aumente o fck ou reveja a classe de agressividade.',
  ),
  cover: text('Raise the cover.', 'Aumente o cobrimento.'),
  topping: text('Thicken the topping, or bring the ribs closer.', 'Aumente a capa ou aproxime as nervuras.'),
  'rib-width': text('Widen the ribs.', 'Alargue as nervuras.'),
  'rib-spacing': text(
    'Bring the ribs closer, or draw them as beams.',
    'Aproxime as nervuras ou desenhe-as como vigas.',
  ),
  'rib-room': text(
    'Widen the ribs, or thicken the topping for top bars.',
    'Alargue as nervuras ou, nos negativos, aumente a capa.',
  ),
  anchorage: text('Use a wider or deeper support.', 'Use um apoio mais largo ou mais alto.'),
};
const ENLARGE = text('Increase the depth, or shorten the span.', 'Aumente a altura ou reduza o vão.');

/** One error for each check of an element's working that fails. */
export function describeFailures(element: string, working: readonly Chapter[]): Diagnostic[] {
  return working.flatMap((chapter) =>
    failedChecks([chapter]).map(({ code, label, clause, demand, limit }) => {
      const message = compose((language) => {
        const [asked, allowed] = [demand, limit].map(
          ({ value, quantity }) => spell(value, quantity)[language],
        );
        const subject = chapter.title[language] === label[language] ? '' : `${chapter.title[language]} – `;
        return `${subject}${label[language]}: ${asked} > ${allowed} (${clause}).`;
      });
      return error(code, message, { element, remedy: REMEDIES[code] ?? ENLARGE });
    }),
  );
}
