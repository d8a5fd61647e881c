import { STEEL_GRADES } from '../../../model/criteria/criterion';
import { info } from '../../../model/diagnostic';
import { DP_SETTINGS, type DpSetting } from '../../../model/dp-words';
import { text } from '../../../model/text';
import { CM, MM } from '../../../model/units';
import type { Command, Context } from '../context';
import { fail } from '../limits';
import type { Reader } from '../reader';

const UNITS = new Map([
  ['M', 1],
  ['CM', CM],
  ['MM', MM],
]);
const MOST_FOLDERS = 32;

const NO_STANDARD_COLOURS = text(
  'The colours of TQS’s systems are not known, so this changes nothing; use DEFINE NIVCOR.',
  'As cores dos sistemas do TQS não são conhecidas, e isto nada altera; use DEFINE NIVCOR.',
);

function within(words: Reader, name: string, least: number, most: number): number {
  const value = words.number();
  if (value >= least && value <= most) return value;
  fail(
    'dp-range',
    `${name} must be from ${least} to ${most}; it is ${value}.`,
    `${name} deve ser de ${least} a ${most}; vale ${value}.`,
  );
}

function oneOf<T>(words: Reader, options: Map<string, T>): T {
  const choices = [...options.keys()].map((name) => `'${name}'`).join(', ');
  const found = options.get(
    words
      .string()
      .toUpperCase()
      .replace(/^CA(?=\d)/, 'CA-'),
  );
  return found ?? fail('dp-range', `The choices are ${choices}.`, `As opções são ${choices}.`);
}

function define(name: DpSetting, words: Reader, context: Context): unknown {
  const { board, scope } = context;
  const { settings } = scope;
  switch (name) {
    case 'NIVEL':
    case 'COTNIV':
      return (settings[name] = words.whole(name, 0, 255));
    case 'COTNIC':
    case 'COTNIL':
      return (settings[name] = words.whole(name, -1, 255));
    case 'NIVCOR':
      return board.drawing.layers.set(String(words.whole(name, 0, 255, 'list')), {
        colour: words.whole(name, 1, 15),
      });
    case 'ESCALA':
      return scope.variables.global.set(
        '_ESCALA',
        (board.drawing.scale = within(words, name, 0.001, 100_000)),
      );
    case 'UNIDADE':
      return (board.drawing.unit = oneOf(words, UNITS));
    case 'TAMTTX':
    case 'TAMTCO':
    case 'TAMTEI':
    case 'COTMUL':
      return (settings[name] = words.positive(name));
    case 'COTEXE':
    case 'COTEXO':
    case 'COTTSZ':
    case 'COTDLE':
      return (settings[name] = within(words, name, 0, 100));
    case 'COTLCH':
    case 'NCOTLCH':
      return (settings.COTLCH = name === 'COTLCH');
    case 'COTPRC':
      return (settings[name] = words.whole(name, -8, 8));
    case 'COTBLO':
      return (settings[name] = words.string().toUpperCase());
    case 'FERLET':
      return (settings[name] = words.string());
    case 'FERCIR':
    case 'FERPOS':
      return (settings[name] = words.whole(name, 0, 1) === 1);
    case 'FERACO':
      return (settings[name] = oneOf(words, new Map(STEEL_GRADES.map((grade) => [grade, grade]))));
    case 'BIBBLO':
      return (settings[name] = words
        .string()
        .split(';', MOST_FOLDERS)
        .filter((folder) => folder.trim()));
    case 'SEMENTE':
      board.seed = context.drawingNamed(words.string());
      return board.isEmpty && board.sow();
    case 'IAPLIC':
    case 'ISUBAPLIC':
      words.whole(name, 0, 9999);
      return context.report(info('dp-no-effect', NO_STANDARD_COLOURS));
    case 'LISTA':
    case 'NLISTA':
    case 'NLISRES':
      // They rule the echo of statements in TQS's listing, which there is none of here.
      return undefined;
  }
}

export const defineSettings: Command = (words, context) => {
  do {
    const name =
      words.take(...DP_SETTINGS) ?? words.expected('a parameter of DEFINE', 'um parâmetro de DEFINE');
    define(name, words, context);
  } while (!words.done);
};
