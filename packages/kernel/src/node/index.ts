import type { Platform } from '../platform.js';
import { CodeCache } from './cache.js';
import { getFreeBytes } from './memory.js';
import { nativeCode } from './native.js';
import { startWorkers } from './workers.js';

export { getHostScopedId } from './memory.js';
export { Mpi } from './mpi.js';
export { ignoreLauncherDisconnect } from './pmix.js';

/** Native code through the C compiler that `CC` names (`cc` by default), and worker threads. */
export function nodePlatform(): Platform {
  const cache = new CodeCache();
  return {
    cachedModule: (text, assemble) => cache.getModule(text, assemble),
    native: nativeCode(process.env.CC || 'cc', cache),
    startWorkers,
    freeBytes: getFreeBytes,
  };
}
