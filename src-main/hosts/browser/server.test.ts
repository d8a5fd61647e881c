import { parse, stringify } from 'devalue';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { inlineEngine, scratchFolder } from '../../testing/scratch';
import { pageFile } from '../shared/page-files';
import { startBrowserHost } from './server';

it('answers only with its token, its own Host and its own Origin', async () => {
  const host = await startBrowserHost(0, inlineEngine, scratchFolder());
  onTestFinished(() => host.close());
  const { port, search } = new URL(host.url);
  const post = (query, headers = {}, body = stringify({ method: 'listProjects', input: {} })) =>
    new Promise((resolve) =>
      request({ host: '127.0.0.1', port, path: `/call${query}`, method: 'POST', headers }, resolve).end(body),
    );

  expect(parse(await text(await post(search)))).toEqual({ ok: true, value: [] });
  const refused = [
    post(''),
    post('?token=wrong'),
    post(search, { Host: `other.invalid:${port}` }),
    post(search, { Origin: 'http://other.invalid' }),
    post(search, {}, '{'),
  ];
  expect((await Promise.all(refused)).map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403, 400]);
});

it('serves the page under its policy, and nothing outside its folder', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'index.html'), 'page');
  expect((await pageFile('/', folder)).headers['Content-Security-Policy']).toContain("default-src 'self'");
  for (const path of ['/../index.html', '/%2e%2e/index.html', '/%'])
    expect((await pageFile(path, join(folder, 'inner'))).status).toBe(404);
});
