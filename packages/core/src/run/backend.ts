import type { Backend, Machine } from '@fluxloom/kernel';
import { InputError, unknownName } from '../errors.js';

export type BackendChoice = Backend | 'auto';

const CHOICES: readonly BackendChoice[] = ['auto', 'native', 'wasm', 'js'];

/**
 * The cell-stages from which native code pays for the C compiler's time. Whether the code is already in the
 * cache plays no part, so that a case always runs on the same back end.
 */
const NATIVE_PAYS = 4e6;

export function checkBackend(machine: Machine, choice: BackendChoice): void {
  if (!CHOICES.includes(choice)) throw new InputError(unknownName('back end', choice, CHOICES));
  const obstacle = choice !== 'auto' && machine.obstacle(choice);
  if (obstacle) throw new InputError(`the ${choice} back end is not available: ${obstacle}`);
}

/** Sets the machine's back end and compiles for it. `work` estimates the run's cell-stages. */
export function startBackend(
  machine: Machine,
  choice: BackendChoice,
  work: () => number,
  notices: string[],
): void {
  const start = (backend: Backend): void => {
    machine.backend = backend;
    machine.compile();
  };
  if (choice !== 'auto') return start(choice);
  if (work() >= NATIVE_PAYS) {
    try {
      return start('native');
    } catch (error) {
      notices.push(`This runs several times slower than it could, because ${(error as Error).message}`);
    }
  }
  start(machine.obstacle('wasm') ? 'js' : 'wasm');
}
