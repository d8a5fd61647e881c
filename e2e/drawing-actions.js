import { button, clickAt, drawn, menu, pixelAt } from './actions.js';
import { expect } from './program.js';

export const toolOptions = (page) => page.getByRole('complementary', { name: 'Opções da ferramenta' });

export async function newProject(page) {
  await button(page, 'Novo projeto').click();
  await page.getByRole('textbox', { name: 'Obra' }).fill('Residencial Ipê');
  await button(page, 'Criar').click();
  await drawn(page);
}

/** Types each entry and presses Enter. */
export async function enter(page, ...entries) {
  for (const entry of entries) await page.keyboard.type(`${entry}\n`);
}

export async function clicks(page, ...points) {
  for (const point of points) await clickAt(page, point);
}

export async function drag(page, from, to) {
  await page.mouse.move(...(await pixelAt(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelAt(page, to)), { steps: 3 });
  await page.mouse.up();
}

export async function savedProject(program) {
  await expect(program.page.getByText('Salvo', { exact: true })).toBeVisible();
  return JSON.parse(await program.saved(() => menu(program.page, 'Arquivo', 'Salvar cópia')));
}
