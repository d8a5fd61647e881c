import {
  button,
  chooseFiles,
  darkestAt,
  drawing,
  drawn,
  inspector,
  menu,
  processProject,
  tree,
  type,
} from './actions.js';
import { clicks, drag, enter, newProject, savedProject, toolOptions } from './drawing-actions.js';
import { expect, test } from './program.js';

const problems = (page) => page.getByRole('region', { name: 'Problemas' });

test('a floor is drawn from nothing, processed and plotted, and all of it is undone and redone', async ({
  program,
}) => {
  const { page } = program;
  const press = (key) => page.keyboard.press(key);
  await newProject(page);
  const empty = await savedProject(program);

  await button(page.getByRole('toolbar', { name: 'Desenhar' }), 'Pilar').click();
  await enter(page, '0,0', '400,0', '850,5;0', '0,400', '400,400', '850.5,400');
  await press('v');
  await clicks(page, [0.05, 0.03], [4, 0], [8.5, 0], [8.5, 4], [0, 4], [0, 0]);
  await enter(page, '200,100', '@200<90');
  await expect(problems(page)).toContainText(/V5\s*Nada sustenta esta viga/);
  await press('Control+z');
  await enter(page, '400,0', '@0,400');
  await press('l');
  await toolOptions(page).getByRole('combobox', { name: 'Uso' }).selectOption({ label: 'Escritório' });
  await clicks(page, [2, 2]);
  await press('Control+k');
  await page.getByRole('combobox', { name: 'Procurar comando' }).fill('todos os vaos');
  await press('Enter');
  await expect(button(tree(page), 'L2')).toBeVisible();
  await press('q');
  await clicks(page, [1, 1], [7, 1]);
  await press('Escape');
  await drag(page, [4, 3], [4.5, 3]);
  await press('Escape');
  await expect(problems(page)).toContainText('nenhum');

  const floor = await savedProject(program);
  const [{ columns, beams, slabs }] = floor.floors;
  expect([columns.length, beams.length]).toEqual([6, 5]);
  expect(beams[0].path).toEqual([
    [0, 0],
    [8.505, 0],
  ]);
  expect(slabs[0].outline.map(String).sort()).toEqual(['0,0', '0,4', '4.5,0', '4.5,4']);
  expect(slabs.map(({ loads, lineLoads }) => [loads.q, lineLoads.at(-1).to])).toEqual([
    [2.5, [4.5, 1]],
    [2.5, [7, 1]],
  ]);

  await processProject(page);
  await press('t');
  await enter(page, '100,300', 'Ver detalhe');
  await expect(page.getByText('Salvo', { exact: true })).toBeVisible();
  await expect(page.getByText('Resultados em dia')).toBeVisible();
  await press('Escape');
  await press('Control+z');
  const pdf = await program.saved(() => menu(page, 'Arquivo', 'Exportar pranchas (PDF)'));
  expect(pdf.toString('latin1').match(/\/Type \/Page\n/g).length).toBeGreaterThanOrEqual(3);

  let steps = 0;
  for (; await button(page, 'Desfazer').isEnabled(); steps++) await press('Control+z');
  expect(steps).toBe(16);
  expect(await savedProject(program)).toEqual(empty);
  for (; steps > 0; steps--) await press('Control+y');
  expect(await savedProject(program)).toEqual(floor);
});

/** A room of 600 by 400 cm with a column, as a block, in two corners. */
const ARCHITECTURE = [
  '0 SECTION|2 BLOCKS|0 BLOCK|2 PILAR|0 LWPOLYLINE|70 1|10 0|20 0|10 20|20 0|10 20|20 50|10 0|20 50|0 ENDBLK|0 ENDSEC',
  '0 SECTION|2 ENTITIES|0 LWPOLYLINE|8 Paredes|70 1|10 0|20 0|10 601|20 0|10 601|20 402|10 0|20 402',
  '0 INSERT|8 Pilares|2 PILAR|0 INSERT|8 Pilares|2 PILAR|10 601|41 -1|0 ENDSEC|0 EOF|',
]
  .join('|')
  .replace(/(\d+) ([^|]*)\|/g, '$1\r\n$2\r\n');

test('columns and beams are taken from an underlay, and a kill loses only the gesture in progress', async ({
  program,
}) => {
  let { page } = program;
  await newProject(page);
  const file = { name: 'planta.dxf', mimeType: 'image/vnd.dxf', buffer: Buffer.from(ARCHITECTURE) };
  await chooseFiles(page, () => button(inspector(page), 'Arquitetura de fundo (DXF)').click(), file);
  await expect(inspector(page)).toContainText('6,01 × 4,02 m');
  await expect(drawing(page)).toHaveAttribute('data-camera', /^3\.005,2\.01/);
  await page.keyboard.press('Shift+P');
  await drag(page, [-0.3, 1], [6.3, -0.3]);
  await page.keyboard.press('v');
  await type(toolOptions(page).getByRole('textbox', { name: 'Largura b' }), '14');
  await page.keyboard.press('F2');
  await clicks(page, [0.03, 3.98], [5.98, 4.04]);
  await expect(page.getByText('Salvo', { exact: true })).toBeVisible();
  await page.keyboard.type('@0,-20');

  await program.restart('SIGKILL');
  ({ page } = program);
  await page.getByRole('button', { name: /^PRJ-0001/ }).click();
  await drawn(page);
  await expect(inspector(page)).toContainText('6,01 × 4,02 m');
  await expect.poll(() => darkestAt(page, [4.5, 0])).toBeLessThan(235);
  const [{ columns, beams }] = (await savedProject(program)).floors;
  expect(columns).toMatchObject([
    { id: 'P1', at: [0.1, 0.25], b: 0.2, h: 0.5 },
    { id: 'P2', at: [5.91, 0.25] },
  ]);
  expect(beams).toMatchObject([
    {
      b: 0.14,
      path: [
        [0, 3.95],
        [6.01, 3.95],
      ],
    },
  ]);
});
