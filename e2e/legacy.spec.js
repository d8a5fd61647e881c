import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { button, chooseFiles, drawn, menu, openExample, showTab, tree } from './actions.js';
import { expect, test } from './program.js';

const floor = (name, number) => `$ Pavimento ${name}  Projeto ${number}
$ Edifício Ipê  Projeto 300
GEOMETRIA
1 0,0
2 400,0
3 400,500
4 0,500
V1 EIXO 1 2 3 4 1
${[1, 2, 3, 4].map((node) => `P${node} ${node}`).join('\n')}
L1 1 2 3 4 ENIGMA
FIM
DIMENSOES
V1 S1 20/50
${[1, 2, 3, 4].map((node) => `P${node} R 20/20`).join('\n')}
L1 12
FIM
CARGAS CASO 3
L1 ADI 0.1
FIM
`;

const FILES = {
  'Térreo/térreo.ldf': floor('Térreo', 301),
  'Térreo/Térreo - Copia.LDF': floor('Térreo', 301),
  'Térreo/TÉRREO.LST': 'Definição de Pisos\n 1 Térreo 0.00 3.2 1\n 2 Térreo 3.20 3.2 1\n\nQuantitativos\n',
  'Tipo/Tipo.LDF': floor('Tipo', 302).slice(0, 150),
  'Detalhes/Bloco.dp': "DP 'SAPATA' 0,0 ( LX = 200 )\n",
};

function writeFolder(home) {
  const folder = join(home, 'Obra');
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, 'latin1');
  }
  return folder;
}

async function drop(page, path) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 500, data });
}

test('reports on a dropped or chosen folder before importing it, and keeps its originals', async ({
  program,
}) => {
  const { page, home } = program;
  const folder = writeFolder(home);
  const before = readdirSync(folder, { recursive: true });
  const report = page.getByRole('dialog', { name: /PRJ-0301 Ipê/ });
  await expect(button(page, 'Abrir pasta do TQS')).toBeVisible();
  await drop(page, folder);
  await expect(report).toContainText('Arquivos encontrados: 5');
  await button(report, 'Cancelar').click();

  await chooseFiles(page, () => button(page, 'Abrir pasta do TQS').click(), folder);
  const part = (name) => report.getByRole('region', { name, exact: true });
  await expect(report.getByRole('row', { name: 'Térreo 2 320 4 1 1' })).toBeVisible();
  await expect(part('Não compreendido')).toContainText(/Tipo\.LDF:\d+\s+O arquivo está truncado/);
  await expect(part('Não compreendido')).toContainText('térreo.ldf:13 A palavra "ENIGMA"');
  await expect(part('Adotado')).toContainText('Térreo - Copia.LDF Ignorado');
  await expect(part('Lido')).toContainText('Bloco.dp');
  await button(report, 'Importar').click();
  await expect(tree(page)).toContainText('Térreo');

  await menu(page, 'Arquivo', 'Arquivos originais do TQS');
  const kept = unzipSync(await program.saved(() => button(page, 'Salvar todos (ZIP)').click()));
  expect(Object.keys(kept)).toHaveLength(5);
  for (const [name, content] of Object.entries(FILES))
    expect(Buffer.from(kept[`Obra/${name}`]).toString('latin1')).toBe(content);
  expect(readdirSync(folder, { recursive: true })).toEqual(before);
});

test('edits a DP program with errors by line and a live preview, and saves its drawing', async ({
  program,
}) => {
  const { page } = program;
  await openExample(page, /Sobrado/);
  await showTab(page, 'Desenhos');
  await button(page, 'Novo programa DP').click();
  await page.getByLabel('Começar com').selectOption({ label: 'Uma chamada de SAPATA' });
  await button(page, 'Criar').click();
  await expect(page.getByText('Aço 28,1 kg')).toBeVisible();
  await drawn(page);

  const editor = page.getByRole('textbox', { name: 'SAPATA1.DP' });
  await editor.fill("CIRCULO C 0,0 R 25\nPOL 0,0; 7\nTFERRO 0,40 '10 P1 { 10 C=100'");
  await expect(page.getByRole('list', { name: 'Mensagens do desenho' })).toContainText(
    'SAPATA1.DP:2 O nó 7 não está definido.',
  );
  await expect(page.locator('.cm-lintRange-error').first()).toContainText('POL');
  await expect(page.getByText('Incompleto: há erros')).toBeVisible();

  await editor.fill("CIRCULO C 0,0 R 25\nTFERRO 0,40 '10 P1 { 10 C=100'");
  await expect(page.getByText('Aço 6,2 kg')).toBeVisible();
  const dxf = await program.saved(() => button(page, 'Salvar o desenho em DXF').click());
  expect(dxf.toString()).toMatch(/AcDbCircle\n10\n0\n20\n0\n30\n0\n40\n25\n/);
});
