import { fold } from './text';

// The words of the DP language, shared by its interpreter and its editor.

/** Where three letters fit several, the first is meant. */
export const DP_COMMANDS = [
  ...['DESENHO', 'DEFINE', 'PROJETO', 'MENSAGEM', 'AVISO', 'ERRO', 'GEOMETRIA'],
  ...['N', 'A', 'C', 'GLOBAL', 'PARAMETRO'],
  ...['SE', 'SENAO', 'REPETE', 'ENQUANTO', 'SAIA', 'RETORNE', 'FIM', 'INCLUI', 'DP'],
  ...['POLIGONAL', 'LINHA', 'CURVA', 'CIRCULO', 'ARCO', 'TEXTO', 'TFERRO', 'TABELA', 'CORTE'],
  ...['BLOCO', 'FBL', 'INSERE', 'MISTURA', 'BASE', 'COTAGEM', 'EIXOS'],
] as const;
export type DpCommand = (typeof DP_COMMANDS)[number];

export const DP_SETTINGS = [
  ...['NIVEL', 'NIVCOR', 'ESCALA', 'UNIDADE', 'TAMTTX', 'TAMTCO', 'TAMTEI', 'BIBBLO', 'SEMENTE'],
  ...['COTLCH', 'NCOTLCH', 'COTEXE', 'COTEXO', 'COTTSZ', 'COTDLE', 'COTNIV', 'COTNIC', 'COTNIL'],
  ...['COTMUL', 'COTPRC', 'COTBLO', 'FERLET', 'FERCIR', 'FERPOS', 'FERACO'],
  ...['IAPLIC', 'ISUBAPLIC', 'LISTA', 'NLISTA', 'NLISRES'],
] as const;
export type DpSetting = (typeof DP_SETTINGS)[number];

const OTHER_WORDS = (
  'NVD OFFSET REL C R DIAMETRO PI PF PM PME CORDA ANA ANI ANF DIRECAO HTEX ANGULO NLIN CENTRADO ESX ESY ESCALA ' +
  'HORIZONTAL VERTICAL ALINHADA INCLINADA CONTINUA TEXTO OPCIONAL ATE PASSO ' +
  'SEN SIN COS TAN ASEN ACOS ATAN RAIZ SQRT FIX FRAC ABS MIN MAX DIST'
).split(' ');

/** In capitals and without accents, so that `Círculo` is `CIRCULO`. */
export const dpSpelling = (word: string): string => (/^\w*$/.test(word) ? word : fold(word)).toUpperCase();

/** A keyword may be cut to its first three letters or more. */
export const spells = (word: string, keyword: string): boolean =>
  word === keyword || (word.length >= 3 && keyword.startsWith(word));

const COMMANDS = new Map<string, DpCommand>(
  DP_COMMANDS.toReversed().flatMap((command) =>
    [...command]
      .map((_, index) => command.slice(0, index + 1))
      .filter((word) => spells(word, command))
      .map((word) => [word, command] as const),
  ),
);

export const dpCommandOf = (word: string): DpCommand | undefined => COMMANDS.get(word);

export function isDpKeyword(typed: string, isFirst: boolean): boolean {
  const word = dpSpelling(typed).replace(/\d+$/, '');
  if (isFirst && COMMANDS.has(word)) return true;
  return [...DP_SETTINGS, ...OTHER_WORDS].some((keyword) => spells(word, keyword));
}
