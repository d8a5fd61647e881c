import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { drawingsOf } from '../../service/drawing-files';
import { ldfText, lstText } from '../../testing/ldf';
import { scratchFolder } from '../../testing/scratch';
import { folderShelf } from './folder-shelf';
import { fileAt } from './input-files';

const CLI = join(import.meta.dirname, '../../../out/main/cli.js');

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function nervura(cwd, ...args) {
  const { status, stdout } = spawnSync(process.execPath, [CLI, ...args, '--json'], { cwd, encoding: 'utf8' });
  return { status, json: JSON.parse(stdout) };
}

it('draws each drawing of a program into a file, with a library, and counts its steel', () => {
  const cwd = folderWith({
    'obra/a.dp': "DESENHO 'Um'\nDP 'barra'\nMENSAGEM 'olá'\nDESENHO '../Dois'\nCIR C 0,0 R 5",
    'lib/Ferros/BARRA.DPS': "TFERRO 0,0 '10 P1 { 10 C=250'",
  });
  const { status, json } = nervura(cwd, 'draw', 'obra/a.dp', '--library', 'lib', '--out', 'out/a.svg');
  expect([status, json.messages, readdirSync(join(cwd, 'out'))]).toEqual([
    0,
    ['olá'],
    ['a-Dois.svg', 'a.svg'],
  ]);
  expect(json.drawings[0]).toMatchObject({
    steelMass: 15.425,
    steel: [{ diameter: 10, count: 10, length: 2.5 }],
  });
});

it('writes nothing for a program with an error', () => {
  const cwd = folderWith({ 'a.dp': 'CIR C 0,0 R 5\nCIR C 9 R 5' });
  const { status, json } = nervura(cwd, 'draw', 'a.dp', '--out', 'a.dxf');
  expect([status, readdirSync(cwd)]).toEqual([2, ['a.dp']]);
  expect(json.diagnostics).toMatchObject([{ file: 'a.dp', line: 2 }]);
});

it.skipIf(process.platform === 'win32')(
  'lets a program read nothing outside its folder, by any path or link',
  () => {
    const top = folderWith({ 'outside/X.DP': "MENSAGEM 'read'", 'obra/Sub/IN.DP': "MENSAGEM 'inside'" });
    const project = join(top, 'obra');
    symlinkSync(join(top, 'outside/X.DP'), join(project, 'LINK.DP'));
    symlinkSync(join(top, 'outside'), join(project, 'linked'));
    const names = [
      'sub\\in',
      '../outside/X',
      'Sub/../../outside/X',
      join(top, 'outside/X.DP'),
      'LINK',
      'linked/X',
    ];
    const listings = names.map((name) => {
      writeFileSync(join(project, 'a.dp'), `INCLUI '${name}'`);
      const { listing, diagnostics } = drawingsOf(fileAt(join(project, 'a.dp')), {
        project: folderShelf(project),
      });
      return listing[0] ?? diagnostics[0].code;
    });
    expect(listings).toEqual([
      'inside',
      'dp-outside',
      'dp-outside',
      'dp-not-found',
      'dp-not-found',
      'dp-not-found',
    ]);
  },
);

it('imports a folder past a file that is too large, and will not write into it', () => {
  const cwd = folderWith({
    'obra/Tipo/tipo.ldf': ldfText('Tipo', 3),
    'obra/Tipo/TIPO.LST': lstText('Tipo', ['3.0', '3.0'], ['6.0', '3.0']),
    'obra/Tipo/s.dp': 'CIR C 0,0 R 5',
    'obra/ENORME.DWG': '',
  });
  truncateSync(join(cwd, 'obra/ENORME.DWG'), 51 * 2 ** 20);
  const before = readdirSync(join(cwd, 'obra'), { recursive: true });
  const { status, json } = nervura(cwd, 'import', 'obra', '--out', 'obra.json');
  expect([status, json.floors[0].repeat, json.drawings]).toEqual([0, 2, ['Tipo/s.dp']]);
  expect(json.diagnostics).toContainEqual(
    expect.objectContaining({ code: 'file-too-large', file: 'obra/ENORME.DWG' }),
  );
  expect(JSON.parse(readFileSync(join(cwd, 'obra.json'), 'utf8')).floors[0].height).toBe(3);

  const inside = nervura(cwd, 'import', 'obra', '--out', 'obra/novo/obra.json');
  expect([inside.status, inside.json.diagnostics[0].code]).toEqual([2, 'would-overwrite']);
  expect(readdirSync(join(cwd, 'obra'), { recursive: true })).toEqual(before);
});
