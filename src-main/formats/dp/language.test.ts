import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawn, errorsOf, pathsOf, rounded, run, textsOf } from '../../testing/dp';
import { manglings, savedVariants } from '../../testing/legacy-texts';
import { drawingsOf } from '../cad/drawings-of';
import { runDp } from './run-dp';

const listed = (...given) => {
  const { listing, diagnostics } = run(...given);
  expect(diagnostics).toEqual([]);
  return listing;
};

describe('expressions and variables', () => {
  it.each([
    ['2 + 3 * 4', '20'],
    ['2 + (3 * 4)', '14'],
    ['10 -2 -3', '5'],
    ['((5 ** 2) + (12 ** 2)) ** 0.5', '13'],
    ['SEN (30) + COS(60) + TAN(45)', '2'],
    ['ASEN(0.5) + ACOS(0.5) + ATAN(1)', '135'],
    ['RAIZ(9) * SQRT(4) * SIN(90)', '6'],
    ['FIX(-2.7) + FRAC(1.25) + ABS(-3)', '1.25'],
    ['FIX(0.3 / 0.1) + (0.1 + 0.2 = 0.3)', '4'],
    ['(1 < 2) + (2 <= 2) + (1 <> 1) + (1 != 2) + (3 > 4) + (4 >= 5)', '3'],
    ['X7 * Y(7 @ 0,1) + DIST(0,0; 7) + DIR(7; 3,9)', '110'],
    ['MIN(1; 2) - MAX(1; 2) * -2.5e1', '25'],
  ])('%s is %s', (formula, value) => {
    expect(listed(`7 3,4\nN V=${formula}\nMENSAGEM '%V'`)).toEqual([value]);
  });

  it('substitutes by text: in strings, after signs, within names and as whole commands', () => {
    const source = `N G = -2
A NOME = 'Viga'
N V1 = 2 / 3
N I = 1
A CMD = 'POL 0,0'
C P = 5,6
1%I %P@0,-%G
%CMD %G,1 11 X%P,%V1 * 3
MENSAGEM '%NOME %(NOME)s %.2V1 100%% 5% %P'`;
    expect(pathsOf(drawn(source))).toEqual(['0,0 -2,1 5,8 5,2']);
    expect(listed(source)).toEqual(['Viga Vigas 0.67 100% 5% 5,6']);
  });

  it('tells a subtraction from the next point of a list', () => {
    expect(pathsOf(drawn('9 1,1\nPOL 9 -5,0 -7,10 - 2 3,4-1 @ 2<90'))).toEqual(['1,1 -5,0 -7,8 3,3 3,5']);
  });

  it('takes keywords cut short, in any case, with accents and without blanks', () => {
    expect(drawn("des'X'\ndef niv 4\nCírculo c0,0r5 $ 'it's a comment\ntex0,0 -\n\n  ‘a$b’")).toMatchObject([
      { radius: 5, layer: '4' },
      { text: 'a$b' },
    ]);
  });
});

describe('flow', () => {
  it('nests conditions and loops, and leaves them', () => {
    const source = `REPETE I = 5 ATE 1 PASSO -2
  N J = 0
  ENQUANTO 1
    N J = %J + 1
    SE %J >= %I
      SAIA
    FIM
  FIM
  SE '%J' = '3'
    MENSAGEM 'three'
  SENAO
    REPETE %J - 3
      MENSAGEM '%J'
    FIM
  FIM
FIM
FIM`;
    expect(listed(source)).toEqual(['5', '5', 'three']);
  });

  it('makes a drawing for each DESENHO, and says when something follows the last FIM', () => {
    const { drawings, diagnostics } = run(
      "DESENHO 'A'\nCIR C 0,0 R 1\nFIM\nDESENHO 'B'\nINSERE 'A' 5,0\nFIM\nCIR C 0,0 R 9",
    );
    expect(drawings.map(({ name, entities }) => [name, entities.length])).toEqual([
      ['A', 1],
      ['B', 1],
    ]);
    expect(diagnostics).toMatchObject([{ code: 'dp-unreached', line: 6 }]);
  });

  it('runs an included file in place, and passes over an optional one that is missing', () => {
    const files = { 'sub/nos.dp': "5 %L,0\nINC 'mais'", 'sub/MAIS.DP': 'N M = 3' };
    expect(pathsOf(drawn("N L = 7\nINCLUI 'SUB\\NOS'\nINC'X' OPCIONAL\nPOL 5; 0,%M", files))).toEqual([
      '7,0 0,3',
    ]);
  });

  const BAR = `PARAMETRO N L
PARAMETRO A T = 'none'
DEFINE NIVEL 9
1 %L,0
N MINE = 1
GLOBAL N CALLS = %CALLS + 1
POL 0,0; 1
TEXTO 1 '%T'`;

  it('gives a subprogram its own origin, nodes, variables and settings', () => {
    const source = `N CALLS = 0
N MINE = 5
1 100,100
DP 'BAR' 1 ( L = 10 )
DP 'BAR' 1 @ 0,50 ANG 90 ( L = 20, T = 'up' )
TEXTO 1 '%CALLS %MINE'`;
    const shapes = drawn(source, {}, { 'any/folder/bar.dps': BAR });
    expect(pathsOf(shapes)).toEqual(['100,100 110,100', '100,150 100,170']);
    expect(textsOf(shapes)).toEqual(['none', 'up', '2 5']);
    expect(shapes.at(-1)).toMatchObject({ layer: '0', at: [100, 100] });
  });

  it('blames the call for a parameter that is missing, misspelt or of the wrong kind', () => {
    const source = "N CALLS = 0\nDP 'BAR'\nDP 'BAR' ( L = 1; TT = 'a' )\nDP 'BAR' ( L = 'a' )";
    expect(errorsOf(source, { 'BAR.DPS': BAR })).toEqual([
      'MAIN.DP:2 dp-call',
      'MAIN.DP:3 dp-parameter',
      'MAIN.DP:4 dp-call',
    ]);
  });

  it('reports every error with its line, and goes on', () => {
    const source = `POL 1 2
N A = 1 / 0
RABISCO 1
TEXTO 0,0 'open
N B = RAIZ(-1)
SE %NONE
  POL 8 9
SENAO
  POL 8 9
FIM
DEFINE NIVEL 256
CIR C 0,0 R 1 sobra
INCLUI 'BAD'
BLOCO 'B'`;
    expect(errorsOf(source, { 'BAD.DP': '\nDEFINE NADA' })).toEqual([
      'MAIN.DP:1 dp-undefined',
      'MAIN.DP:2 dp-arithmetic',
      'MAIN.DP:3 dp-unknown-command',
      'MAIN.DP:4 dp-syntax',
      'MAIN.DP:5 dp-arithmetic',
      'MAIN.DP:6 dp-undefined',
      'MAIN.DP:11 dp-range',
      'MAIN.DP:12 dp-syntax',
      'BAD.DP:2 dp-syntax',
      'MAIN.DP:14 dp-block',
    ]);
  });

  it.each(['SE 1', 'SENAO', 'POL 0,0 -', 'TEXTO 0,0 NLIN 2\none'])('refuses the unfinished %j', (source) => {
    expect(errorsOf(`\n${source}`)).toEqual(['MAIN.DP:2 dp-syntax']);
  });
});

describe('limits', () => {
  it.each([
    ['an endless loop', 'N A = 0\nENQUANTO 1\nFIM', 'MAIN.DP:2'],
    ['a loop of a billion turns', '\nREPETE 1e9\nFIM', 'MAIN.DP:2'],
    ['loops that multiply', `REPETE 1000\nREPETE 1000\nA T = '${'x'.repeat(9000)}'\nFIM\nFIM`, 'MAIN.DP:3'],
    ['a cycle of includes', "\nINCLUI 'A'", 'B.DP:2'],
    ['a program that is its own block', "INSERE 'MAIN.DP' 0,0", 'MAIN.DP:1'],
    ['endless recursion', "DP 'DEEP'", 'DEEP.DPS:1'],
    ['a text that doubles', "A T = 'ab'\nREPETE 99\nA T = '%T%T'\nFIM", 'MAIN.DP:3'],
    ['deep brackets', `N A = ${'('.repeat(100_000)}1`, 'MAIN.DP:1'],
    [
      'blocks that multiply',
      "BLOCO 'B'\nREPETE 2000\nCIR C 0,0 R 1\nFIM\nFBL\nREPETE 2000\nINSERE 'B' 0,0\nFIM",
      'MAIN.DP:7',
    ],
    ['endless drawings', "ENQUANTO 1\nDESENHO 'A'\nFIM", 'MAIN.DP:2'],
  ])('refuses %s at its line', (_, source, place) => {
    const files = { 'A.DP': "INCLUI 'B'", 'B.DP': "\nINCLUI 'a'", 'DEEP.DPS': "DP 'DEEP'" };
    expect(errorsOf(source, files)).toEqual([expect.stringMatching(`^${place} dp-limit$`)]);
  });

  it('keeps a drawing for the preview after an error, but not after a limit', () => {
    const sources = ['CIR C 0,0 R 5\nCIR C 9 R 5', 'CIR C 0,0 R 5\nREPETE 1e9\nFIM'];
    expect(sources.map((source) => run(source).drawings.length)).toEqual([1, 0]);
  });

  it('nests 32 deep', () => {
    const files = { 'R.DPS': "SE %K > 1\nDP 'R' ( K = %K - 1 )\nFIM" };
    expect([32, 33].map((depth) => errorsOf(`DP 'R' ( K = ${depth} )`, files))).toEqual([
      [],
      ['R.DPS:2 dp-limit'],
    ]);
  });

  it('refuses a file over 50 MB', () => {
    const { diagnostics } = runDp({ name: 'BIG.DP', bytes: new Uint8Array(51 * 2 ** 20) });
    expect(diagnostics).toMatchObject([{ code: 'file-too-large', file: 'BIG.DP' }]);
  });

  it('runs no command of the system and climbs out of no folder', () => {
    const source = "DOS 'dir'\nSISTEMA 'dir'\nINCLUI '..\\X' OPCIONAL\nMISTURA 'a/../../X'\nINCLUI 'C:\\X'";
    expect(errorsOf(source)).toEqual([
      'MAIN.DP:1 dp-system',
      'MAIN.DP:2 dp-system',
      'MAIN.DP:3 dp-outside',
      'MAIN.DP:4 dp-outside',
      'MAIN.DP:5 dp-not-found',
    ]);
  });
});

const EVERYTHING = `DESENHO 'Fôrma'
DEFINE ESCALA 25 NIVCOR 3 1 COTBLO 'DOT' COTPRC 1
N L = 100
1 0,0
2 1 @ %L , 50
EIXOS HOR 0 50 VER 0 100
BLOCO 'B' 0,0
CURVA 1 2 'A2' OFFSET 5 NVD 3
ARCO PI 1 PF 2 R 80
FBL
REPETE I = 1 ATE 3
SE %I > 1
INSERE 'B' 1 2 ESX %I ANG 30
FIM
FIM
COTAGEM ALI 1 2 'B1' $ dimensão
TEXTO 2 HTEX 0.3 'Armação do térreo'
TFERRO 1 '2x3 P1 { 8 c/20 C=150'
CORTE 'A' 1 2
DP 'ESCADA' 2 ( DEGRAUS = 3 )
TABELA 300,0
FIM
`;

it('reads a program alike however it was saved', () => {
  const shownOf = (bytes) => rounded(drawingsOf({ name: 'a.dp', bytes }).shown);
  const expected = shownOf(Buffer.from(EVERYTHING));
  expect(textsOf(expected[0].entities)).toContain('Armação do térreo');
  for (const [name, bytes] of savedVariants(EVERYTHING)) expect(shownOf(bytes), name).toEqual(expected);
});

it('gives only finite drawings or placed diagnostics, whatever it is fed', () => {
  const property = fc.property(manglings(EVERYTHING), (bytes) => {
    const { shown, diagnostics } = drawingsOf({ name: 'a.dp', bytes });
    expect(JSON.stringify(shown)).not.toContain('null');
    expect(diagnostics.every(({ file }) => file)).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});
