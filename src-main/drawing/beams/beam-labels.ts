import type { BeamBar, BeamLayout, StirrupZone } from '../../model/beam-results';
import { barCount, barLength, centimetres } from '../../model/beam-schedule';
import { unique } from '../../model/lists';
import { meshLabel } from '../../model/steel-schedule';
import { text, type Language } from '../../model/text';

/** Such as `2 N3 Ø12,5 C=345 (2ª cam.)`, or `2×3 N4 Ø6,3 C=520` for three bars on each side. */
export function barLabel(bar: BeamBar, language: Language): string {
  const count = bar.face === 'side' ? `2×${barCount(bar) / 2}` : barCount(bar);
  const layer = text(`layer ${bar.layer}`, `${bar.layer}ª cam.`)[language];
  const notes = [
    ...(bar.face === 'side' ? [text('sides', 'costela')[language]] : bar.layer > 1 ? [layer] : []),
    ...(bar.loop ? [text('hairpin', 'grampo')[language]] : []),
  ];
  return `${count} N${bar.position} ${meshLabel(bar.type.diameter)} C=${barLength(bar)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
}

/** Such as `12 N5 c/15`; the size goes with the stirrup's shape. */
export function zoneLabel({ count, loops, spacing }: StirrupZone): string {
  return `${loops.map(({ each, position }) => `${count * each} N${position}`).join(' + ')} c/${centimetres(spacing)}`;
}

/** Such as `20/50`, or `20/50 – 20/70` where the section changes. */
export function sizesLabel({ sections }: BeamLayout): string {
  return unique(sections.map(({ b, h }) => `${centimetres(b)}/${centimetres(h)}`)).join(' – ');
}
