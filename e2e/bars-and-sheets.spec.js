import { button, clickAt, drawn, inspector, openExample, processProject, showTab, type } from './actions.js';
import { expect, test } from './program.js';

test('a group of bars is edited, rechecked at once, counted, and kept through processing', async ({
  program,
}) => {
  const { page } = program;
  await openExample(page, 'Sobrado');
  await processProject(page);
  await showTab(page, 'Armadura inferior');
  await expect(page.getByRole('img', { name: 'Armadura inferior' })).toBeVisible();
  await drawn(page);
  // Somewhere up this line is the one drawn bar of L4's x direction.
  const panel = page.getByRole('complementary', { name: 'Barras' });
  for (let y = 0.5; y < 4 && !(await panel.isVisible()); y += 0.15) await clickAt(page, [5.5, y]);

  await type(panel.getByRole('textbox', { name: 'Espaçamento' }), '40');
  await expect(panel.locator('header')).toContainText(/c\/40.*Não atende/);
  await expect(page.getByRole('region', { name: 'Problemas' })).toContainText('Armadura efetiva');
  await panel.getByRole('combobox', { name: 'Bitola' }).selectOption({ label: 'Ø10' });
  await type(panel.getByRole('textbox', { name: 'Espaçamento' }), '17,5');
  await expect(panel.locator('header')).toContainText(/Ø10 c\/17,5 C=\d+\s*Atende/);
  await expect(page.getByText('Resultados em dia')).toBeVisible();
  const [, count, position] = /(\d+) (N\d+)/.exec(await panel.getByRole('heading').textContent());

  await processProject(page);
  await showTab(page, 'Tabela de aço');
  await expect(
    page.getByRole('row', { name: new RegExp(`${position} CA-50 10 ${count} `) }).first(),
  ).toBeVisible();
  await showTab(page, 'Pranchas');
  await page.getByRole('button', { name: /02 Armadura inferior/ }).click();
  await expect(page.getByText(`${count} ${position} Ø10 c/17,5`)).toBeVisible();
});

test('a sheet of one’s own is laid out by dragging, and plotted alone with its pens', async ({ program }) => {
  const { page } = program;
  await openExample(page, 'Sobrado');
  await showTab(page, 'Pranchas');
  await button(page, 'Nova prancha').click();
  await inspector(page)
    .getByRole('combobox', { name: 'Incluir desenho' })
    .selectOption({ label: 'Piso superior – Planta de fôrmas' });
  const outline = page.locator('.placement');
  await outline.hover();
  const { x, y } = await outline.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.up();
  await expect(page.getByText('sai da moldura')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByText('sai da moldura')).toBeHidden();

  await button(page, 'Penas').click();
  await type(page.getByRole('textbox', { name: 'Vigas', exact: true }), '1,27');
  await button(page, 'Fechar').click();
  await expect(page.locator('g[stroke-width="1.27"]')).toBeAttached();
  await page.getByRole('checkbox', { name: 'Só esta' }).check();
  const pdf = await program.saved(() => button(page, 'Salvar PDF').click());
  expect(pdf.toString('latin1').match(/\/Type \/Page\n/g)).toHaveLength(1);
});
