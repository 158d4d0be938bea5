import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve } from 'node:path';
import { InputError } from '@fluxloom/core';
import { claimDirectory } from '@fluxloom/io/node';
import { EXIT } from '../exit.js';
import { assembled } from '../home.js';
import { listMatching } from '../outputs.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain',
};
/** Workers compile kernels and the editor's code. Nothing may reach another site. */
const POLICY =
  "default-src 'none'; script-src 'self' 'unsafe-eval'; worker-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

export async function studio({
  port = 0,
  out,
  overwrite,
  json,
}: {
  port?: number;
  out?: string;
  overwrite?: boolean;
  json?: boolean;
}): Promise<number> {
  const site = assembled('studio');
  if (!site)
    throw new InputError(
      'this copy of Fluxloom has no studio; install the package fluxloom, or run npm run build in a checkout',
    );
  const files = new Map(readdirSync(site).map((name) => [name, readFileSync(join(site, name))]));
  const say = (key: string, value: string, text: string): void =>
    void process.stdout.write(`${json ? JSON.stringify({ format: 1, [key]: value }) : text}\n`);
  if (out !== undefined) {
    using directory = claimDirectory({ path: out, listOutputs: listMatching(...files.keys()), overwrite });
    for (const [name, content] of files) directory.write(name, [content]);
    say('folder', resolve(out), `The studio is in ${resolve(out)}. Any web server can serve it.`);
    return EXIT.done;
  }

  const server = createServer(({ method, url = '', headers: { host = '' } }, response) => {
    const name = url.split('?')[0].slice(1) || 'index.html';
    // Another site's name that resolves to this machine gets nothing.
    const content =
      ['GET', 'HEAD'].includes(method!) && /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)
        ? files.get(name)
        : undefined;
    const type = (content && TYPES[extname(name)]) ?? 'text/plain';
    response.writeHead(content ? 200 : 404, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': POLICY,
      'x-content-type-options': 'nosniff',
    });
    response.end(content ?? 'Not found');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: Error) => {
    throw new InputError(`cannot listen on port ${port}: ${error.message}`);
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  say('url', url, `The studio is at ${url} until you press Ctrl-C.`);
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  server.closeAllConnections();
  server.close();
  return EXIT.done;
}
