import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { pipeline } from 'node:stream';
import { ignore } from '../../../src/support/tasks';

/** Serves the loopback server at `target` under the path `prefix`, and nothing beside it. */
export async function proxyUnder(
  prefix: string,
  target: string,
): Promise<{ port: number; stop: () => void }> {
  const { hostname: host, port } = new URL(target);
  const inner = (url = '') => (url.startsWith(prefix) ? `/${url.slice(prefix.length)}` : null);
  const server = createServer(({ url, headers }, response) => {
    const path = inner(url);
    if (!path) return void response.writeHead(404).end();
    const asking = request({ host, port, path, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    asking.on('error', () => response.destroy()).end();
  });
  server.on('upgrade', ({ url, headers }, outer) => {
    const path = inner(url);
    if (!path) return void outer.destroy();
    const line = connect(Number(port), host);
    const fields = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    line.write(`GET ${path} HTTP/1.1\r\n${fields.join('')}\r\n`);
    pipeline(outer, line, outer, ignore);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: (server.address() as AddressInfo).port, stop: () => void server.close() };
}
