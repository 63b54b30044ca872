import { once } from 'node:events';
import { readdir, readFile, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { CONTENT_POLICY } from '../data/content-policy.ts';
import { packageRoot } from '../data/node-files.ts';
import { InputError } from '../planning-core/input-error.ts';
import { print } from './output.ts';

/** The browser keeps plans by address, so this port must never change. */
export const DEFAULT_PORT = 4780;
const LOOPBACK = '127.0.0.1';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.csv': 'text/csv; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webmanifest': 'application/manifest+json',
  '.ttf': 'font/ttf',
};

/** Read once, by URL path. A request can then name nothing but the built app. */
async function builtFiles(): Promise<Map<string, Buffer>> {
  const folder = join(packageRoot(), 'dist', 'web');
  const names = await readdir(folder, { recursive: true }).catch(() => {
    throw new InputError('the app is not built. Run npm run build');
  });
  const files = new Map<string, Buffer>();
  for (const name of names) {
    const path = join(folder, name);
    if ((await stat(path)).isFile()) files.set(`/${name.replaceAll(sep, '/')}`, await readFile(path));
  }
  return files;
}

function respond(files: Map<string, Buffer>, { method, url = '/' }: IncomingMessage, response: ServerResponse): void {
  const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
  const content = files.get(path);
  if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  else if (!content) response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
  else {
    const headers = {
      'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      'Content-Security-Policy': `${CONTENT_POLICY}; frame-ancestors 'none'`,
    };
    response.writeHead(200, headers).end(content);
  }
}

export async function serveCommand({ port }: { port: number }): Promise<void> {
  const files = await builtFiles();
  const server = createServer((request, response) => respond(files, request, response)).listen(port, LOOPBACK);
  await once(server, 'listening').catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === 'EADDRINUSE'
        ? 'it is in use. Towplan may be running already; if not, give another with --port'
        : message;
    throw new InputError(`port ${port}: ${cause}`);
  });
  print(`Towplan is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
}
