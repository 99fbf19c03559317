// A private certificate authority, and TLS in front of the loopback GitHub.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { createServer, type Server } from 'node:tls';
import { afterEach, beforeAll } from '@jest/globals';
import { folder } from '../files.js';
import type { GitHub } from './server.js';

const keys = folder({
  names: 'subjectAltName = IP:127.0.0.1, DNS:github.invalid\n',
});
const servers: Server[] = [];

/** The file that holds the authority's certificate. */
export const AUTHORITY = join(keys, 'authority.pem');

beforeAll(() => {
  const openssl = (command) =>
    execFileSync('openssl', command.split(' '), { cwd: keys, stdio: 'pipe' });
  openssl(
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=authority -keyout authority.key -out authority.pem',
  );
  openssl(
    'req -newkey rsa:2048 -nodes -subj /CN=server -keyout server.key -out server.csr',
  );
  openssl(
    'x509 -req -in server.csr -CA authority.pem -CAkey authority.key -set_serial 1 -extfile names -out server.pem',
  );
});
afterEach(() => servers.splice(0).forEach((server) => server.close()));

/** Returns the port on which the same GitHub speaks HTTPS. */
export async function startTls({ port }: GitHub): Promise<number> {
  const key = readFileSync(join(keys, 'server.key'));
  const cert = readFileSync(join(keys, 'server.pem'));
  const server = createServer({ key, cert }, (socket) => {
    const onward = connect(port, '127.0.0.1');
    socket.on('error', () => onward.destroy()).pipe(onward);
    onward.on('error', () => socket.destroy()).pipe(socket);
  });

  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}
