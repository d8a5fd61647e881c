import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';

export const pack = (value: unknown): Buffer => gzipSync(JSON.stringify(value), { level: 1 });
export const unpack = (blob: Buffer): unknown => JSON.parse(gunzipSync(blob).toString());

export function fingerprintOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}
