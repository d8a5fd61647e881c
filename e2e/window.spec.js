import {
  button,
  chooseFiles,
  clickAt,
  darkestAt,
  drawing,
  drawn,
  inspector,
  menu,
  openExample,
  processProject,
  showTab,
  tree,
  type,
} from './actions.js';
import { expect, test } from './program.js';

const BEAM_FACE = [8.2, 7.695];

test('a bad value is refused where it was typed, and an edit makes results stale until it is undone', async ({
  program: { page },
}) => {
  await openExample(page, 'Sobrado');
  await processProject(page);
  await clickAt(page, [7.5, 1.6]);
  await button(inspector(page), 'Propriedades').click();
  const thickness = inspector(page).getByRole('textbox', { name: 'Espessura h' });
  await type(thickness, '1');
  await expect(inspector(page).getByRole('alert')).toHaveText('No mínimo 4 cm.');
  await type(thickness, 'doze');
  await expect(inspector(page).getByRole('alert')).toContainText('Digite um número');
  await type(inspector(page).getByRole('textbox', { name: 'Nome' }), 'L1');
  await expect(inspector(page)).toContainText('O nome "L1" está repetido.');
  await expect(page.getByText('Resultados em dia')).toBeVisible();

  await type(thickness, '12,5');
  await expect(page.getByText('Resultados desatualizados')).toBeVisible();
  await menu(page, 'Editar', 'Desfazer');
  await expect(thickness).toHaveValue('12');
  await expect(page.getByText('Resultados em dia')).toBeVisible();
});

test('a failing slab is listed, and a click on the problem zooms to it', async ({ program: { page } }) => {
  await openExample(page, 'Sobrado');
  await button(tree(page), 'L3').click();
  await type(inspector(page).getByRole('textbox', { name: 'Espessura h' }), '7');
  await processProject(page);
  await button(tree(page), 'L1').click();
  await page
    .getByRole('region', { name: 'Problemas' })
    .getByRole('button', { name: /L3.*Espessura mínima/ })
    .click();
  await expect(inspector(page).locator('header')).toContainText(/Laje L3\s*Não atende/);
  await expect(drawing(page)).toHaveAttribute('data-camera', /^2\.5,2\.1/);
});

test('a bad file is refused with its line, and nothing is stored', async ({ program: { page } }) => {
  const file = {
    name: 'obra.json',
    mimeType: 'application/json',
    buffer: Buffer.from('{\n"floors": [\n{"name": "A",}]}'),
  };
  await chooseFiles(page, () => button(page, 'Abrir arquivo de projeto ou LDF').click(), file);
  await expect(page.getByRole('alert')).toContainText('obra.json:3');
  await page.reload();
  await expect(page.getByText('Seus projetos aparecerão aqui')).toBeVisible();
});

test('a new project starts from the office’s criteria, and goes out to a file and back', async ({
  program,
}) => {
  const { page } = program;
  await button(page, 'Critérios do escritório (PRJ-0000)').click();
  await page
    .getByRole('combobox', { name: 'Classe de agressividade' })
    .selectOption({ label: 'III – forte (marinha, industrial)' });
  await type(page.getByRole('textbox', { name: 'Cobrimento das lajes, face inferior' }), '2');
  await button(page, 'Valores da norma').click();
  await expect(page.getByRole('textbox', { name: 'Cobrimento das lajes, face inferior' })).toHaveAttribute(
    'placeholder',
    '3,5 (norma)',
  );

  await menu(page, 'Arquivo', 'Novo projeto');
  await page.getByRole('textbox', { name: 'Obra' }).fill('Edifício Maré');
  await button(page, 'Criar').click();
  await expect(tree(page)).toContainText('Edifício Maré');
  const buffer = await program.saved(() => menu(page, 'Arquivo', 'Salvar cópia'));
  expect(JSON.parse(buffer).criteria).toEqual({ concrete: { fck: 30 }, durability: { exposure: 'III' } });
  await chooseFiles(page, () => menu(page, 'Arquivo', 'Abrir arquivo'), {
    name: 'a.json',
    mimeType: 'application/json',
    buffer,
  });
  await expect(tree(page)).toContainText('PRJ-0002');
});

test('language, units and theme change at once and are remembered', async ({ program: { page } }) => {
  await openExample(page, 'Sobrado');
  await button(tree(page), 'L1').click();
  await menu(page, 'Opções', 'tf e kgf');
  await expect(inspector(page).getByRole('textbox', { name: 'Acidental q' })).toHaveValue('0,15');
  await menu(page, 'Opções', 'Tema escuro');
  await menu(page, 'Opções', 'English');
  await expect(inspector(page).getByRole('textbox', { name: 'Live q' })).toHaveValue('0.15');
  await page.reload();
  await expect(page.getByText('Recent projects')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('levels turn off, and the plan comes back after the graphics context is lost', async ({
  program: { page },
}) => {
  await openExample(page, 'Sobrado');
  await expect.poll(() => darkestAt(page, BEAM_FACE)).toBeLessThan(170);
  await drawing(page)
    .locator('canvas')
    .first()
    .evaluate(async (canvas) => {
      const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      control.loseContext();
      await new Promise((resolve) => setTimeout(resolve, 100));
      control.restoreContext();
    });
  await expect.poll(() => darkestAt(page, BEAM_FACE)).toBeLessThan(170);
  await button(page, 'Níveis').click();
  for (const name of ['Vigas', 'Eixos']) await page.getByRole('checkbox', { name, exact: true }).click();
  await page.keyboard.press('Escape');
  await expect.poll(() => darkestAt(page, BEAM_FACE)).toBeGreaterThan(240);
});

test('the plan is drawn without WebGL', async ({ program: { page } }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await page.reload();
  await openExample(page, 'Sobrado');
  await showTab(page, 'Fôrma');
  await drawn(page);
  await expect.poll(() => darkestAt(page, BEAM_FACE)).toBeLessThan(170);
});
