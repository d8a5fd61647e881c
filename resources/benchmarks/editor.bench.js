import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findBrowser } from '../scripts/browser.js';
import { ROOT } from '../scripts/runtime.js';

// The real window, with the example apartment over a small underlay and over a large one of the same extent.
// A gesture's time is the CPU time of the page's scripts, from its events to the frame that shows its outcome.

const [SMALL, LARGE] = [5_000, 50_000];
const [LIMIT_MS, LIMIT_RATIO] = [16, 2];
const [WARM_UP, RUNS] = [4, 9];
const EXTENT = [2000, 1400];

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {{ uploaded: number }} Probe */

/** Lines, polylines with bulges, arcs, circles and texts, in cm. @param {number} count */
function underlay(count) {
  let seed = 6118;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const entities = Array.from({ length: count }, (_, index) => {
    const [x, y] = EXTENT.map((length) => length * random());
    const size = 5 + 60 * random();
    const line = [
      0,
      'LINE',
      10,
      x,
      20,
      y,
      11,
      x + (index % 3 ? size : 0),
      21,
      y + (index % 3 === 1 ? 0 : size),
    ];
    const others = [
      [
        0,
        'LWPOLYLINE',
        70,
        1,
        10,
        x,
        20,
        y,
        10,
        x + size,
        20,
        y,
        42,
        0.3,
        10,
        x + size,
        20,
        y + 15,
        10,
        x,
        20,
        y + 15,
      ],
      [0, 'ARC', 10, x, 20, y, 40, size, 50, 0, 51, 90],
      [0, 'CIRCLE', 10, x, 20, y, 40, size / 4],
      [0, 'TEXT', 10, x, 20, y, 40, 4, 1, `Sala ${index}`],
    ];
    return [...(others[index % 10] ?? line), 8, `N${index % 20}`].join('\n');
  });
  const buffer = Buffer.from(['0\nSECTION\n2\nENTITIES', ...entities, '0\nENDSEC\n0\nEOF\n'].join('\n'));
  return { name: `${count}.dxf`, mimeType: 'image/vnd.dxf', buffer };
}

/** Geometry cannot be rebuilt without being sent to the GPU again. */
function countUploads() {
  const probe = Object.assign(window, { uploaded: 0 });
  const { prototype } = WebGL2RenderingContext;
  for (const name of /** @type {const} */ (['bufferData', 'bufferSubData'])) {
    const original = prototype[name];
    /** @this {WebGL2RenderingContext} @param {unknown[]} values */
    function counted(...values) {
      if (values[0] !== this.UNIFORM_BUFFER) probe.uploaded++;
      return Reflect.apply(original, this, values);
    }
    prototype[name] = counted;
  }
}

/** @param {Page} page */
function settled(page) {
  return page.evaluate(async () => {
    const isDone = () =>
      document.querySelector('[data-drawn=true]') &&
      !document.querySelector('footer')?.textContent?.includes('Salvando');
    for (let waited = 0; !isDone(); waited += 100) {
      if (waited > 20_000) throw new Error(`The plan did not settle: ${document.body.innerText}`);
      await new Promise((done) => setTimeout(done, 100));
    }
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
}

/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number, args?: { data?: { message?: string } } }} TraceEvent */

/** Vue renders in microtasks, which the browser's own counter of script time leaves out. */
const SCRIPT_EVENTS = ['FunctionCall', 'RunMicrotasks', 'EvaluateScript'];

/** The milliseconds of script between each pair of marks in a trace. @param {TraceEvent[]} events */
function scriptTimes(events) {
  const marks = events.filter(({ args }) => args?.data?.message === 'gesture').sort((a, b) => a.ts - b.ts);
  const scripts = events
    .filter(
      ({ name, pid, tid }) => SCRIPT_EVENTS.includes(name) && pid === marks[0].pid && tid === marks[0].tid,
    )
    .sort((a, b) => a.ts - b.ts);
  return Array.from({ length: marks.length / 2 }, (_, index) => {
    let [total, reached] = [0, marks[2 * index].ts];
    for (const { ts, dur = 0, tdur = dur } of scripts) {
      if (ts >= reached && ts < marks[2 * index + 1].ts) [total, reached] = [total + tdur, ts + dur];
    }
    return total / 1000;
  });
}

/** @param {Page} page @param {string} address @param {number} count */
async function measure(page, address, count) {
  page.setDefaultTimeout(120_000);
  await page.addInitScript(countUploads);
  await page.goto(address);
  await page
    .getByRole('region', { name: 'Exemplos' })
    .getByRole('button', { name: /Apartamento/ })
    .first()
    .click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('toolbar').getByRole('button', { name: 'Arquitetura de fundo (DXF)' }).click();
  await (await chooser).setFiles(underlay(count));
  await page.getByText(`${count}.dxf`).waitFor();
  await settled(page);

  const uploads = () => page.evaluate(() => /** @type {Window & Partial<Probe>} */ (window).uploaded ?? NaN);
  const box = await page.locator('[data-camera]').boundingBox();
  if (!box) throw new Error('The plan is not on screen');
  /** @param {number} turn @returns {[number, number]} */
  const place = (turn) => [
    box.x + box.width * (0.15 + ((turn * 0.618) % 0.6)),
    box.y + box.height * (0.25 + ((turn * 0.377) % 0.5)),
  ];

  /** The median. @param {(turn: number) => Promise<unknown>} gesture @param {(turn: number) => Promise<unknown>} [before] */
  async function timeOf(gesture, before) {
    const mark = () => page.evaluate(() => console.timeStamp('gesture'));
    await browser.startTracing(page, { categories: ['devtools.timeline', 'v8.execute'] });
    for (let turn = 0; turn < WARM_UP + RUNS; turn++) {
      await before?.(turn).then(() => settled(page));
      await mark();
      await gesture(turn);
      await settled(page);
      await mark();
    }
    const times = scriptTimes(JSON.parse(String(await browser.stopTracing())).traceEvents);
    return times.slice(WARM_UP).sort((a, b) => a - b)[(RUNS - 1) / 2];
  }
  const hover = (/** @type {number} */ turn) => page.mouse.move(...place(turn));
  const click = () => page.mouse.down().then(() => page.mouse.up());

  const built = await uploads();
  await hover(0);
  await page.mouse.down({ button: 'middle' });
  for (const turn of [1, 2, 3, 0]) await hover(turn).then(() => settled(page));
  await page.mouse.up({ button: 'middle' });
  for (const delta of [-300, -300, 300, 300]) await page.mouse.wheel(0, delta).then(() => settled(page));
  const rebuilt = (await uploads()) - built;

  const picking = await timeOf(click, hover);
  await page.keyboard.press('Escape');
  await page.keyboard.press('p');
  const snapping = await timeOf(hover);
  const editing = await timeOf(click, (turn) => hover(turn + 0.31));
  const columns = await page.getByRole('button', { name: /^Pilares \d+/ }).innerText();
  await page.close();
  return {
    built,
    rebuilt,
    columns: columns.replace(/\D/g, ''),
    times: { picking, snapping, 'one edit': editing },
  };
}

const executablePath = findBrowser();
if (!executablePath) {
  console.log('Skipped: it needs Chromium. Install it, or set NERVURA_BROWSER.');
  process.exit(0);
}
const home = mkdtempSync(join(tmpdir(), 'nervura-bench-'));
const server = spawn(process.execPath, [join(ROOT, 'out/main/cli.js'), 'serve', '--no-open'], {
  env: { ...process.env, NERVURA_HOME: home },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const browser = await chromium.launch({ executablePath });
try {
  let address = '';
  for await (address of createInterface(server.stdout)) if (address.startsWith('http')) break;
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const small = await measure(await context.newPage(), address, SMALL);
  const large = await measure(await context.newPage(), address, LARGE);

  console.log(
    `Buffers sent to the GPU: ${large.built} to show the plan, ${large.rebuilt} while panning and zooming (target 0)`,
  );
  console.log(`Columns after the edits: ${small.columns} and ${large.columns}`);
  let isMet = large.built > 0 && large.rebuilt === 0;
  for (const name of /** @type {const} */ (['picking', 'snapping', 'one edit'])) {
    const [few, many] = [small.times[name], large.times[name]];
    console.log(
      `${name}: ${few.toFixed(1)} ms at ${SMALL} entities, ${many.toFixed(1)} ms at ${LARGE} (target under ${LIMIT_MS}), ` +
        `ratio ${(many / few).toFixed(2)} (target at most ${LIMIT_RATIO})`,
    );
    isMet &&= many < LIMIT_MS && many <= LIMIT_RATIO * few;
  }
  process.exitCode = isMet ? 0 : 1;
} finally {
  await browser.close();
  server.kill();
  await once(server, 'exit');
  rmSync(home, { recursive: true, force: true, maxRetries: 3 });
}
