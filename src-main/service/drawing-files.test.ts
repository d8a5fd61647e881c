import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { designProject } from '../design/project-design';
import { readDxf } from '../formats/dxf/read-dxf';
import { parseProject } from '../model/parse-project';
import { arcOf } from '../testing/dp';
import { hasShared, panel, sharedFile, textFile } from '../testing/floors';
import { ldfText } from '../testing/ldf';
import { scratchFolder, scratchService } from '../testing/scratch';
import { drawingsOf, writeDrawings } from './drawing-files';
import { publish } from './exports';

const PROGRAM = `DEFINE ESCALA 25 NIVCOR 7 1 COTBLO 'DOT'
BLOCO 'a/b $' 1,1
ARCO C 1,1 R 10 ANI 0 ANF 90
FBL
BLOCO 'a:b $'
FBL
INSERE 'a/b $' 1000,2000 ESX -2 ESY 2
CIRCULO C 1000,2000 R 50 NVD 7
ARCO C 1000,2000 R 100 ANI 300 ANF 60
TEXTO 1000,2000 CENTRADO 'Fôrma {12,5 <Armação> & 5%%%%'
COTAGEM HOR 950,1950 1050,1950 950,1900
CORTE 'A' 900,2100 1100,2100
BASE 1000,2000
`;
const TEXT = 'Fôrma Ø12,5 <Armação> & 5%%';

const written = async (file, format) =>
  Buffer.from((await writeDrawings(drawingsOf(file), format, 'pt')).files[0].bytes);
const program = textFile('a.dp', PROGRAM);

it('writes DXF in the program’s coordinates, with true arcs, levels, colours and base', async () => {
  const { layers, unit, base } = readDxf({ name: 'a.dxf', bytes: await written(program, 'dxf') });
  const on = (name) => layers.find((layer) => layer.name === name).entities;
  expect([unit, base]).toEqual([0.01, [1000, 2000]]);
  expect(on('7')).toMatchObject([{ centre: [1000, 2000], radius: 50, colour: '#ff0000' }]);
  expect(
    on('0')
      .filter(({ arc }) => arc)
      .map(arcOf),
  ).toEqual([
    [1000, 2000, 20, 90, 180],
    [1000, 2000, 100, 300, 420],
  ]);
  expect(on('0').find(({ kind }) => kind === 'text')).toMatchObject({
    text: TEXT,
    at: [1000, 1997.25],
    height: 5.5,
  });
});

it('writes SVG and PDF at true scale, with arcs and colours', async () => {
  const svg = (await written(program, 'svg')).toString();
  expect(svg).toContain('width="297mm" height="210mm"');
  expect(svg).toMatch(/<circle [^>]* r="20" stroke="#e03131"/);
  expect(svg).toContain('A40,40 0 0 0');
  expect(svg).toContain('&#60;Armação&#62; &#38;');

  const pdf = await written(textFile('a.dp', 'DEFINE NIVCOR 0 5\nARCO C 0,0 R 500 ANI 0 ANF 90'), 'pdf');
  const content = [...pdf.toString('latin1').matchAll(/FlateDecode[^>]*>>\nstream\n([^]*?)\nendstream/g)]
    .map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'))
    .find((stream) => / c\n/.test(stream));
  const [start, , end] = [...content.matchAll(/(\S+) (\S+) [mc]\n/g)].map(([, x, y]) =>
    [x, y].map((each) => (each * 25.4) / 72),
  );
  expect([start[0] - end[0], start[1] - end[1]]).toEqual([expect.closeTo(100, 3), expect.closeTo(100, 3)]);
  expect(content).toMatch(/0\.298\d* 0\.431\d* 0\.960\d* SCN/);
});

const python = (script, ...args) => spawnSync('python3', ['-c', script, ...args], { encoding: 'utf8' });
const hasEzdxf = python('import importlib.util as u; exit(not u.find_spec("ezdxf"))').status === 0;
if (!hasEzdxf) console.warn('Python has no ezdxf: the audit of DXF is skipped.');

describe.skipIf(!hasEzdxf)('ezdxf', () => {
  const AUDIT = `
import json, sys
from ezdxf import recover
def audit(path):
    document, auditor = recover.readfile(path)
    inserts = [[e.dxf.name.upper(), e.dxf.layer] + [round(v, 4) + 0 for v in (*e.dxf.insert, e.dxf.xscale, e.dxf.yscale, e.dxf.rotation % 360)]
               for e in document.modelspace().query('INSERT')]
    return {'faults': [f.message for f in auditor.errors + auditor.fixes], 'inserts': inserts}
print(json.dumps([audit(path) for path in sys.argv[1:]]))`;

  it('finds no fault in a program, a sheet or a converted drawing, whose inserts are those of TQS’s own DXF', async () => {
    const project = parseProject({ title: 'Ação', floors: [panel(4, 4)] }).value;
    const publication = {
      project,
      design: designProject(project),
      issue: { date: '2020-01-01', checked: false },
      notation: { language: 'pt', units: 'kN' },
    };
    const sheets = (await publish(publication, ['dxf'])).files.map(({ bytes }) => bytes);
    const ofTqs = (kind) => sharedFile(`legacy-samples/drawing/DesFiad1.${kind}`);
    const ours = [
      await written(program, 'dxf'),
      ...sheets,
      ...(hasShared ? [await written(ofTqs('DWG'), 'dxf')] : []),
    ];
    const folder = scratchFolder();
    const paths = [...ours, ...(hasShared ? [ofTqs('DXF').bytes] : [])].map((bytes, index) => {
      writeFileSync(join(folder, `${index}.dxf`), bytes);
      return join(folder, `${index}.dxf`);
    });
    const audits = JSON.parse(python(AUDIT, ...paths).stdout);
    expect(audits.slice(0, ours.length).flatMap(({ faults }) => faults)).toEqual([]);
    if (!hasShared) return;
    expect(audits.at(-2).inserts).toHaveLength(174);
    expect(audits.at(-2).inserts).toEqual(audits.at(-1).inserts);
  });
});

it('stores nothing for a preview, and on import lays the folder’s criteria over the office’s', async () => {
  const { call } = scratchService();
  const office = (await call('openProject', { number: 0 })).project;
  await call('saveProject', {
    project: { ...office, criteria: { concrete: { fck: 45 }, steel: { gammaS: 1.2 } } },
  });
  const files = [
    textFile('Obra/Tipo.LDF', ldfText('Tipo', 3)),
    textFile('Obra/PRJ-0003.INL', 'CONCRETE_FCK 350\nFIM'),
    textFile('Obra/ruim.dwg', 'junk'),
  ];
  expect(await call('previewImport', { files })).toMatchObject({ number: 3, floors: [{ slabs: 1 }] });
  expect(await call('listProjects')).toEqual([]);

  const { number } = await call('importProject', { files });
  expect((await call('openProject', { number })).project.criteria).toEqual({
    concrete: { fck: 35 },
    steel: { gammaS: 1.2 },
  });
  expect((await call('listOriginals', { number })).map(({ name }) => name).sort()).toEqual(
    files.map(({ name }) => name).sort(),
  );
});
