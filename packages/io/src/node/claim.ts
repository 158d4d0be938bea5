// How a command takes exclusive use of its output directory, without replacing a file that it must not.
import { join } from 'node:path';
import { InputError } from '@fluxloom/core';
import { ALONE, type Ranks } from '@fluxloom/core/host';
import { OutputDirectory } from './directory.js';
import { assertNotInputFile, isInputFile } from './input-files.js';
import { tryLockDirectory } from './lock.js';

export const DEFAULT_DIRECTORY = 'fluxloom-out';

export interface DirectoryRequest {
  /** By default the first of fluxloom-out, fluxloom-out-2 and so on that is unlocked and holds no output. */
  readonly path?: string;
  /** The existing files under `path` that the command would replace or delete, relative to it. */
  listOutputs(path: string): readonly string[];
  /** Whether those may be replaced. An input file never is. */
  readonly overwrite?: boolean;
  /** The flags that the error suggests for an existing output. */
  readonly suggestedFlags?: string;
}

/** An output directory that no other process writes to until it is disposed. */
export class LockedDirectory extends OutputDirectory implements Disposable {
  private lock?: Disposable;

  tryLock(): boolean {
    this.lock ??= tryLockDirectory(this.path);
    return this.lock !== undefined;
  }

  [Symbol.dispose](): void {
    this.lock?.[Symbol.dispose]();
    this.lock = undefined;
  }
}

/** Creates, locks and checks a directory. Under MPI every rank calls this, and rank 0 holds the lock. */
export function claimDirectory(request: DirectoryRequest, ranks: Ranks = ALONE): LockedDirectory {
  let claimed: { directory: LockedDirectory; index: number } | undefined;
  let failure: unknown = new InputError('rank 0 could not claim the output directory');
  try {
    if (ranks.rank === 0)
      claimed =
        request.path === undefined
          ? claimDefault(request)
          : { directory: claimPath(request.path, request), index: 1 };
  } catch (error) {
    failure = error;
  }
  const index = ranks.max(claimed?.index ?? 0);
  if (index === 0) throw failure;
  return claimed?.directory ?? new LockedDirectory(request.path ?? getDefaultPath(index));
}

function getDefaultPath(index: number): string {
  return index === 1 ? DEFAULT_DIRECTORY : `${DEFAULT_DIRECTORY}-${index}`;
}

function claimPath(path: string, request: DirectoryRequest): LockedDirectory {
  const { listOutputs, overwrite, suggestedFlags = '--overwrite' } = request;
  using resources = new DisposableStack();
  const directory = resources.use(new LockedDirectory(path));
  if (!directory.tryLock())
    throw new InputError(
      `${path} is in use by another Fluxloom process; wait for it to end, or choose another --out`,
    );
  const existing = listOutputs(path);
  for (const name of existing) assertNotInputFile(join(path, name));
  if (existing.length > 0 && !overwrite)
    throw new InputError(
      `${path} already holds ${existing[0]}; choose another --out, or add ${suggestedFlags}`,
    );
  resources.move();
  return directory;
}

function claimDefault({ listOutputs, overwrite }: DirectoryRequest): {
  directory: LockedDirectory;
  index: number;
} {
  for (let index = 1; ; index++) {
    const path = getDefaultPath(index);
    const isFree = (): boolean =>
      listOutputs(path).every((name) => overwrite && !isInputFile(join(path, name)));
    if (!isFree()) continue;
    const directory = new LockedDirectory(path);
    // Another process may have finished there between the first check and the lock.
    if (directory.tryLock() && isFree()) return { directory, index };
    directory[Symbol.dispose]();
  }
}
