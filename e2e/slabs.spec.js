import { button, chooseFiles, inspector, menu, openExample, processProject, tree, type } from './actions.js';
import { expect, test } from './program.js';

const field = (page, name) => inspector(page).getByRole('textbox', { name });

test('a slab is made ribbed from a mould, and is designed rib by rib', async ({ program: { page } }) => {
  await openExample(page, 'Sobrado');
  await button(tree(page), 'L3').click();
  const kind = inspector(page).getByRole('combobox', { name: 'Tipo de laje' });
  await kind.selectOption({ label: 'Cubeta 60 × 60 × 15' });
  await expect(field(page, 'Espessura h')).toHaveValue('20');
  await type(field(page, 'Capa'), '6');
  await expect(kind.locator('option:checked')).toHaveText('Nervurada, sob medida');
  await processProject(page);
  await button(inspector(page), 'Resultados').click();
  await expect(inspector(page)).toContainText('Malha da capa');
});

test('slabs and criteria are edited as text, with errors marked and comments kept', async ({ program }) => {
  const { page } = program;
  const dialog = page.getByRole('dialog');
  const editor = dialog.getByRole('textbox');
  await openExample(page, 'Sobrado');
  await menu(page, 'Projeto', 'Lajes em texto');
  await expect(editor).toContainText('ENG XXXX');
  await editor.fill('$ Caixa d’água\nL3 H 1');
  await expect(dialog.getByRole('status')).toContainText('H deve estar entre 4 e 200 cm');
  await expect(dialog.locator('.cm-lint-marker-error')).toHaveCount(1);
  await button(dialog, 'Aplicar').click();
  await editor.fill('$ Caixa d’água\nL3 H 17');
  await button(dialog, 'Aplicar').click();
  await button(tree(page), 'L3').click();
  await expect(field(page, 'Espessura h')).toHaveValue('17');
  await menu(page, 'Projeto', 'Lajes em texto');
  const saved = await program.saved(() => button(dialog, 'Salvar como…').click());
  expect(saved.toString()).toMatch(/\$ Caixa d’água\r\nL3 H 17\r\nL1 /);
  await button(dialog, 'Cancelar').click();

  await menu(page, 'Projeto', 'Critérios em texto');
  const buffer = Buffer.from(
    "$ critérios\r\nanalysis_method 'simplified'\r\nkl9 'plastic-3'\r\n\x1a",
    'latin1',
  );
  await chooseFiles(page, () => button(dialog, 'Abrir…').click(), {
    name: 'prj-0101.inl',
    mimeType: 'text/plain',
    buffer,
  });
  await expect(editor).toContainText('$ critérios');
  await button(dialog, 'Aplicar').click();
  await expect(dialog).toBeHidden();
  await menu(page, 'Projeto', 'Listagem das lajes');
  await expect(dialog).toContainText(/Laje L3 .* H= 17.0[^]*Contraria a NBR 6118, 14.7.4/, {
    timeout: 60_000,
  });
});
