import { button, chooseFiles, drawn, menu, showTab, type } from './actions.js';
import { clicks, enter, newProject, savedProject } from './drawing-actions.js';
import { expect, test } from './program.js';

const results = (page) => page.getByRole('complementary', { name: 'Resultados do modelo' });
const sketch = (page) => page.locator('[data-sketch]');
const csv = (content) => ({ name: 'ensaio.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });

test('draws a beam, is told that it is a mechanism, and then reads its moment and its curve', async ({
  program,
}) => {
  const { page } = program;
  await newProject(page);
  await showTab(page, 'Pórticos');
  await button(page, 'Pórtico em branco').click();
  await drawn(page);
  await enter(page, '0,0', '@400,0', '');
  await button(page, 'Carga distribuída').click();
  await clicks(page, [2, 0]);
  await button(page, 'Analisar o modelo').click();
  await expect(page.getByRole('alert')).toContainText('hipostática');

  await button(page, 'Apoio').click();
  await clicks(page, [0, 0], [4, 0]);
  await button(page, 'Analisar o modelo').click();
  await button(page, 'M').click();
  // q·L²/8, and half of it at half the load.
  await expect(sketch(page).getByText('20', { exact: true })).toBeVisible();
  await page.getByRole('slider', { name: 'Passo' }).fill('4');
  await expect(sketch(page).getByText('10', { exact: true })).toBeVisible();

  await chooseFiles(page, () => button(page, 'Curva medida').click(), csv('w;P\r\n0,1;0,5\r\n'));
  await expect(results(page).getByText('Medida', { exact: true })).toBeVisible();
  const table = String(await program.saved(() => button(page, 'CSV').click()));
  expect(table.trim().split('\r\n')).toHaveLength(11);
  expect((await savedProject(program)).models).toMatchObject([
    { nodes: { N2: [4, 0] }, loads: [{ member: 0, qy: -10 }], measured: [[0.1, 0.5]] },
  ]);

  await button(page, 'Editar').click();
  await button(page, 'Bancada de materiais').click();
  const bench = page.getByRole('dialog');
  await type(bench.getByRole('textbox', { name: 'fck' }), '40');
  await expect(bench).toContainText('48 MPa');
  await button(bench, 'Fechar').click();
  await expect(button(page, 'Resultados')).toBeDisabled();
  await menu(page, 'Editar', 'Desfazer');
  await expect(button(page, 'Resultados')).toBeEnabled();
});
