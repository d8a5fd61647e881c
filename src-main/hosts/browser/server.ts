import { parse, stringify } from 'devalue';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { error, Refusal } from '../../model/diagnostic';
import { text } from '../../model/text';
import type { StartEngine } from '../../service/job-runner';
import { Service } from '../../service/service';
import { pageFile } from '../shared/page-files';

const LARGEST_MESSAGE = 200 * 2 ** 20;

export interface BrowserHost {
  /** With the token that lets a browser in. */
  url: string;
  close(): void;
}

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LARGEST_MESSAGE) throw new RangeError('The message is too large');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function isSame(given: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Serves the window and the service on this machine alone, to whoever has the address printed at launch. */
export async function startBrowserHost(
  port: number,
  startEngine: StartEngine,
  folder?: string,
): Promise<BrowserHost> {
  const token = randomBytes(24).toString('base64url');
  const listeners = new Set<ServerResponse>();
  const service = new Service(
    startEngine,
    (event) => listeners.forEach((each) => each.write(`data: ${stringify(event)}\n\n`)),
    folder,
  );
  let printed: Buffer | undefined;

  async function route(request: IncomingMessage, response: ServerResponse, { pathname }: URL): Promise<void> {
    if (request.method === 'POST' && pathname === '/call') {
      const { method, input } = parse((await bodyOf(request)).toString()) as {
        method: unknown;
        input: unknown;
      };
      const reply = stringify(structuredClone(await service.call(method, input)));
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(reply);
    } else if (pathname === '/events') {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      listeners.add(response.on('close', () => listeners.delete(response)));
    } else if (request.method === 'POST' && pathname === '/print') {
      // A PDF opened from a blob would inherit the page's policy, which bars the browser's viewer.
      printed = await bodyOf(request);
      response.end();
    } else if (pathname.startsWith('/print/') && printed) {
      response
        .writeHead(200, { 'Content-Type': 'application/pdf', 'X-Content-Type-Options': 'nosniff' })
        .end(printed);
    } else {
      const { status, headers, body } = await pageFile(pathname);
      response.writeHead(status, headers).end(body);
    }
  }

  async function admit(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { port: own } = server.address() as AddressInfo;
    const { host, origin, cookie = '' } = request.headers;
    const url = new URL(request.url ?? '/', 'http://127.0.0.1');
    // Cookies are shared by every port of a host, so the name holds the port.
    const cookieName = `nervura-${own}`;
    const presented = [
      new RegExp(`(?:^|; )${cookieName}=([^;]*)`).exec(cookie)?.[1],
      url.searchParams.get('token'),
    ];
    const isLocal =
      [`127.0.0.1:${own}`, `localhost:${own}`].includes(host ?? '') &&
      (!origin || origin === `http://${host}`);
    response.setHeader('Cache-Control', 'no-store').setHeader('Referrer-Policy', 'same-origin');
    if (!isLocal || !presented.some((each) => isSame(each, token))) {
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' });
      response.end(
        'Use o endereço mostrado ao iniciar o Nervura.\nUse the address printed when Nervura started.\n',
      );
      return;
    }
    response.setHeader('Set-Cookie', `${cookieName}=${token}; HttpOnly; SameSite=Strict; Path=/`);
    await route(request, response, url);
  }

  const server = createServer((request, response) => {
    admit(request, response).catch(() => (response.headersSent ? response : response.writeHead(400)).end());
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (thrown) {
    service.close();
    const { code } = thrown as NodeJS.ErrnoException;
    const message = text(
      `Port ${port} cannot be used (${code}).`,
      `A porta ${port} não pode ser usada (${code}).`,
    );
    throw new Refusal(error('port-unavailable', message, { field: '--port' }));
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () => {
      server.close().closeAllConnections();
      service.close();
    },
  };
}
