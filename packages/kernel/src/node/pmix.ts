// PMIx is the connection between an Open MPI rank and its launcher.
import { findSymbol } from './mpi-library.js';
import { require } from './native.js';

/** PMIX_ERR_LOST_CONNECTION, and PMIX_ERR_LOST_CONNECTION_TO_SERVER of PMIx 3. */
const LOST_CONNECTION_CODES = Int32Array.of(-61, -101);

/**
 * Keeps Open MPI from aborting this rank when the launcher exits. Messages between ranks do not pass through the
 * launcher, so the ranks can still complete a checkpoint. Call it after MPI_Init; the caller must then end the process.
 *
 * Open MPI aborts in a default event handler. PMIx first calls the handlers that name an event's code, and calls the
 * next only when one reports completion, so a handler that does nothing suppresses the abort. It runs on PMIx's
 * thread, which a JavaScript callback would block, so it is `getpid`, a C function that ignores its arguments.
 */
export function ignoreLauncherDisconnect(): void {
  const globalSymbols = (require('koffi') as typeof import('koffi')).load(null);
  if (!findSymbol(globalSymbols, 'PMIx_Register_event_handler')) return;
  const registerHandler = globalSymbols.func(
    'int PMIx_Register_event_handler(void *codes, size_t, void *info, size_t, void *handler, void *, void *)',
  );
  const handler = globalSymbols.symbol('getpid');
  registerHandler(LOST_CONNECTION_CODES, LOST_CONNECTION_CODES.length, null, 0, handler, null, null);
}
