import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** More than all of BullMQ's scripts and a small run's commands together. */
const FREE_BYTES = 300_000;

/**
 * A slow link to a test's server. A connection stalls in the middle of a large transfer in the given
 * direction, and with it every later command on it, until `release`. Other connections go on.
 */
export async function slowLink(port: number, direction: 'to server' | 'from server') {
  const sockets = new Set<Socket>();
  const held: Socket[] = [];
  let isReleased = false;

  const forward = (from: Socket, to: Socket, isSlow: boolean): void => {
    sockets.add(from);
    from.on('error', () => {}).on('close', () => to.destroy());
    from.on('data', (chunk) => {
      to.write(chunk);
      if (isSlow && !isReleased && from.bytesRead > FREE_BYTES) held.push(from.pause());
    });
  };
  const proxy = createServer((client) => {
    const server = connect(port, '127.0.0.1');
    forward(client, server, direction === 'to server');
    forward(server, client, direction === 'from server');
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  });

  return {
    url: `redis://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    isHolding: (): boolean => held.length > 0,
    release(): void {
      isReleased = true;
      for (const socket of held) socket.resume();
    },
  };
}
