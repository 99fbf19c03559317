import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { type GitHub, listen } from './server.js';

export interface Tunnel {
  target: string;
  authorization?: string;
}

/**
 * A proxy that takes everything to the loopback GitHub, whatever host was asked
 * for. Each tunnel that it opens is added to `tunnels`.
 */
export async function startProxy(
  github: GitHub,
  tunnels: Tunnel[] = [],
): Promise<string> {
  const server = createServer((incoming, outgoing) => {
    const { pathname, search } = new URL(incoming.url);
    const options = {
      method: incoming.method,
      headers: incoming.headers,
      agent: false,
    };
    const onward = request(
      `${github.url}${pathname}${search}`,
      options,
      (answer) => {
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      },
    );
    incoming.pipe(onward).on('error', () => outgoing.destroy());
  });
  server.on('connect', ({ url, headers }, socket) => {
    tunnels.push({
      target: url,
      authorization: headers['proxy-authorization'],
    });
    const onward = connect(github.port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    onward.on('error', () => socket.destroy());
    socket.on('error', () => onward.destroy());
  });
  return `http://127.0.0.1:${await listen(server)}`;
}
