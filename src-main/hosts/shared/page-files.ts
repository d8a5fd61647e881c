import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

const POLICY = [
  "default-src 'self'",
  // Vue and the menus position things with style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface PageFile {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

/** The built renderer, seen from the built hosts. */
const PAGE_FOLDER = join(import.meta.dirname, '..', 'renderer');

/** Serves the window's files to both hosts, under one policy. */
export async function pageFile(pathname: string, folder = PAGE_FOLDER): Promise<PageFile> {
  try {
    const path = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    const type = TYPES[extname(path)];
    if (type && path.startsWith(folder + sep)) {
      const headers = {
        'Content-Type': type,
        'Content-Security-Policy': POLICY,
        'X-Content-Type-Options': 'nosniff',
      };
      return { status: 200, headers, body: await readFile(path) };
    }
  } catch {
    // A malformed address is not found, like a missing file.
  }
  return { status: 404, headers: {}, body: new Uint8Array() };
}
