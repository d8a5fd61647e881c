import fc from 'fast-check';
import { hash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { importReport } from '../../model/import-report';
import { refusalOf } from '../../testing/expectations';
import { hasShared, sharedFile, textFile } from '../../testing/floors';
import { ldfText, lstText } from '../../testing/ldf';
import { manglings, resultOrDiagnostics, savedVariants } from '../../testing/legacy-texts';
import { drawingsOnPlans, projectDrawings } from '../cad/project-drawings';
import { readLst } from '../lst/read-lst';
import { readInput } from '../read-input';

const folder = (files) =>
  readInput(
    Object.entries(files).map(([name, content]) => textFile(`Obra/${name}`, content)),
    true,
  );
const filesWith = ({ diagnostics }, code) =>
  diagnostics.filter((each) => each.code === code).map(({ file }) => file.replace('Obra/', ''));

it('finds the floors of a building in any letter case, with their storeys, in order of level', () => {
  const { value } = folder({
    'Cobertura/COBERTURA.ldf': ldfText('Cobertura', 4),
    'Cobertura/cobertura.Lst': lstText('Cobertura', ['9.10', '3.1']),
    'Tipo/Tipo.LDF': ldfText('Tipo', 3),
    'Tipo/0003.LST': lstText('Tipo', ['.20', '2.9'], ['3.10', '2.9'], ['6.00', '2.9']),
  });
  expect(value).toMatchObject({ number: 1, title: 'Ipê', client: expect.stringContaining('São João') });
  expect(value.floors.map(({ name, height, repeat }) => [name, height, repeat])).toEqual([
    ['Tipo', 2.9, 3],
    ['Cobertura', 3.1, 1],
  ]);
});

it('passes over stale copies, but reads a copy that is all there is', () => {
  const read = folder({
    'Tipo/Tipo.LDF': ldfText('Tipo', 3),
    'Tipo/Tipo 1.LDF': ldfText('Tipo 1', 9),
    'Backup 2019/Tipo/Tipo.LDF': ldfText('Tipo', 3, '01/01/2025'),
    'soltos/a.ldf': ldfText('Térreo', 2, '31/12/2019'),
    'soltos/b.ldf': ldfText('Térreo', 2, '01/01/2020'),
    'old/Ático.ldf': ldfText('Ático', 5),
    'S1.DP': '',
    'S1 - Cópia (2).DP': '',
    'Cópia de S1.dp': '',
    'S2 (1).DP': '',
  });
  expect(filesWith(read, 'floor-read').sort()).toEqual(['Tipo/Tipo.LDF', 'old/Ático.ldf', 'soltos/b.ldf']);
  expect(filesWith(read, 'file-passed-over')).toHaveLength(5);
  expect(read.value.drawings.map(({ name }) => name)).toEqual(['S1.DP', 'S2 (1).DP']);
});

it('goes on past bad files of every kind, and reports each under its heading', () => {
  const read = folder({
    'Tipo/Tipo.LDF': ldfText('Tipo', 3),
    'Tipo/Tipo.LST': lstText('Tipo', ['0.0', '3.0']).slice(0, -30),
    'Tipo/0003L.LAJ': 'LAJE 1 400 500\nAPOIOS 1 1 0 0\n',
    'Cortada/Cortada.LDF': ldfText('Cortada', 4).slice(0, 300),
    'PRJ-0001.INL': '12 // versao\n2.5 // cobrimento\n',
    'ARQ.DWG': 'AC1027',
    'X.DXF': 'junk',
    'A.DP': '\nPOL 1 2',
    'DESARM.DAT': '1',
  });
  const report = importReport(read.diagnostics);
  expect(read.value.floors).toMatchObject([{ name: 'Tipo', height: 2.8, slabs: [{ h: 0.12 }] }]);
  expect(report.notUnderstood.map(({ file }) => file.slice(-3)).sort()).toEqual([
    '.DP',
    'DAT',
    'DWG',
    'DXF',
    'INL',
    'LAJ',
    'LDF',
    'LST',
  ]);
  expect(report.assumed.map(({ code }) => code)).toEqual(['height-assumed', 'criteria-assumed']);
  expect(report.read.map(({ code }) => code)).toEqual(['floor-read']);
});

it('refuses a folder in which nothing can be read', () => {
  expect(
    refusalOf(() => folder({ 'a.laj': 'LAJE 1 2\n', 'b.dwg': '' })).map(({ severity }) => severity),
  ).toEqual(['error', 'error']);
});

it('gives each .LAJ and .INL to its floor, to the project or to a floor of its own', () => {
  const { value, diagnostics } = folder({
    'Tipo/Tipo.LDF': ldfText('Tipo', 3),
    'Tipo/0003l.laj': 'L1 H 14\nFIM',
    'Tipo/minha.laj': 'L1 H 15\nFIM',
    'Teto/Teto.LDF': ldfText('Teto', 4),
    'Teto/prj-0004.inl': 'CONCRETE_FCK 400\nFIM',
    'Reservatório.LAJ': 'L1 LX 300 LY 200 H 10\nFIM',
    'PRJ-0000.INL': 'CONCRETE_FCK 200\nRECOBR 3\nFIM',
    'PRJ-0001.INL': 'CONCRETE_FCK 350\nFIM',
    'PRJ-0777.INL': 'CONCRETE_FCK 500\nFIM',
  });
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toMatchObject([
    { code: 'criteria-not-applied', file: 'Obra/PRJ-0777.INL' },
  ]);
  expect(value.criteria.concrete.fck).toBe(35);
  expect(JSON.stringify(value.criteria)).toContain('0.03');
  expect(value.floors).toMatchObject([
    { name: 'Teto', criteria: { concrete: { fck: 40 } }, slabs: [{ h: 0.12 }] },
    { name: 'Tipo', criteria: { analysis: { method: 'simplified' } }, slabs: [{ h: 0.15 }] },
    { name: 'Reservatório', slabs: [{ h: 0.1 }] },
  ]);
});

const dxfWith = (...texts) =>
  `0\nSECTION\n2\nENTITIES\n${texts.map((each) => `0\nTEXT\n10\n300\n40\n1\n1\n${each}\n`).join('')}0\nENDSEC\n0\nEOF\n`;

it('keeps programs with what they read, for sheets and plans', () => {
  const { value } = folder({
    'Tipo/Tipo.LDF': ldfText('Tipo', 3),
    'Tipo/0003N.LDF': '100 400,0',
    'Tipo/S.DP': "INCLUI '0003N.LDF'\nBASE 100\nINSERE '..\\Blocos\\B' 100\nTFERRO 100 '2 P1 {8 C=50'",
    'Tipo/Errado.DP': 'CIR C 0,0 R 1\nPOL 1',
    'Blocos/B.DXF': dxfWith('bloco'),
  });
  const { drawings, diagnostics } = projectDrawings(value, 'pt');
  expect(drawings.map(({ title, steel }) => [title, steel.length]).sort()).toEqual([
    ['B', 0],
    ['S', 1],
  ]);
  expect(diagnostics).toMatchObject([{ file: 'Tipo/Errado.DP', line: 2 }]);

  value.drawings.find(({ name }) => name === 'Tipo/S.DP').onPlan = { floor: 'Tipo', at: [10, 20], angle: 90 };
  const [{ floor, entities }] = drawingsOnPlans(value, 'pt').onPlans;
  expect([floor, entities[0].text, ...entities[0].at.map(Math.round)]).toEqual(['Tipo', 'bloco', 10, 23]);
});

it('leaves drawings out once the project is heavy, unless a program reads them', () => {
  const noise = (line) =>
    Array.from({ length: 300 }, (_, index) => hash('sha512', `${line} ${index}`, 'base64')).join('');
  const heavy = dxfWith(...Array.from({ length: 100 }, (_, line) => noise(line)));
  const read = folder({
    'A.DXF': heavy,
    'B.DXF': dxfWith('b'),
    'C.DXF': dxfWith('c'),
    'P.DP': "MISTURA 'C'",
  });
  expect(read.value.drawings.map(({ name }) => name)).toEqual(['P.DP', 'A.DXF', 'C.DXF']);
  expect(read.diagnostics.at(-1).code).toBe('drawings-left');
});

describe('listings', () => {
  const SOURCE = lstText('Tipo', ['-.50', '2.75'], ['2.25', '2.75']);

  it('read alike however they were saved', () => {
    for (const [name, bytes] of savedVariants(SOURCE)) {
      expect(readLst({ name, bytes }), name).toMatchObject({
        projectNumber: 7,
        client: "'Construções São João'",
        storeys: [{ level: -0.5, height: 2.75 }, { number: 2 }],
      });
    }
  });

  it('give only storeys or diagnostics, whatever they are fed', () => {
    const property = fc.property(manglings(SOURCE), (bytes) => {
      expect(
        JSON.stringify(resultOrDiagnostics(() => readLst({ name: 'a.lst', bytes }))) ?? '',
      ).not.toContain('null');
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it.skipIf(!hasShared)('give the real roof its height, and the project nothing of the licensee', () => {
    const { value } = readInput(
      ['LDF', 'LST'].map((kind) => sharedFile(`legacy-samples/formas/Cobertura.${kind}`)),
    );
    expect(value).toMatchObject({ number: 7, floors: [{ name: 'Cobertura', height: 3, repeat: 1 }] });
    expect(JSON.stringify(value)).not.toContain('EMPRESA');
  });
});
