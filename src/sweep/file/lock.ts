import { once } from 'node:events';
import { fstatSync } from 'node:fs';
import { createServer } from 'node:net';
import { isRecord } from '../../support/collections.js';

/** Names that exist only while a process holds them. */
const NAMESPACES: Partial<Record<NodeJS.Platform, string>> = {
  linux: '\0',
  win32: '\\\\.\\pipe\\',
};

/**
 * Claims an open file among the sweeps on this machine, and gives the function that frees it, or
 * undefined if it is taken. Node.js has no flock, and a lock file would outlive a killed sweep;
 * the name of a local socket dies with its process.
 */
export async function lock(descriptor: number): Promise<(() => void) | undefined> {
  const namespace = NAMESPACES[process.platform];
  const server = createServer((socket) => socket.destroy()).unref();
  if (namespace !== undefined) {
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    try {
      await once(server.listen(`${namespace}holecheck-sweep-${dev}-${ino}`), 'listening');
    } catch (thrown) {
      // Where sockets are forbidden, the writer's own check of the file's size remains.
      if (isRecord(thrown) && thrown.code === 'EADDRINUSE') return undefined;
    }
  }
  return () => void server.close();
}
