import { parse, stringify } from 'devalue';
import { error, type Outcome } from '@main/model/diagnostic';
import { text } from '@main/model/text';
import type { Bridge, JobEvent, OutputFile } from '@main/service/api';

const UNREACHABLE = error('host-unreachable', text('Nervura does not answer.', 'O Nervura não responde.'), {
  remedy: text('Start it again and use the new address.', 'Inicie-o de novo e use o novo endereço.'),
});

async function post<T>(
  path: string,
  body: BodyInit,
  read: (reply: string) => Outcome<T>,
): Promise<Outcome<T>> {
  const response = await fetch(path, { method: 'POST', body }).catch(() => undefined);
  return response?.ok ? read(await response.text()) : { ok: false, diagnostics: [UNREACHABLE] };
}

const blobOf = ({ bytes }: OutputFile): Blob => new Blob([Uint8Array.from(bytes)]);

function download(file: OutputFile): Outcome<boolean> {
  const href = URL.createObjectURL(blobOf(file));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return { ok: true, value: true };
}

export function browserBridge(): Bridge {
  // The token is in a cookie by now, and need not stay in the history.
  history.replaceState(null, '', '/');
  return {
    host: 'browser',
    call: (method, input) =>
      post(
        '/call',
        stringify(structuredClone({ method, input })),
        (reply) => parse(reply) as Outcome<unknown>,
      ),
    onEvent: (listener) => {
      new EventSource('/events').onmessage = ({ data }: MessageEvent<string>) =>
        listener(parse(data) as JobEvent);
    },
    saveFile: (file) => Promise.resolve(download(file)),
    // Where the browser blocks the new tab, the file is saved instead.
    printFile: (file) =>
      post('/print', blobOf(file), () =>
        window.open(`/print/${encodeURIComponent(file.name)}`) ? { ok: true, value: true } : download(file),
      ),
  };
}
