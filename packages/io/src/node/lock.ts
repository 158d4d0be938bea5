// An exclusive lock on a directory. The operating system releases it when the process ends, even by SIGKILL, so it
// needs no timeout, and it holds between hosts on a shared file system. Node exposes file locks only through SQLite.
import { closeSync, fstatSync, openSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { withWriteErrors } from './directory.js';

const LOCK_NAME = '.fluxloom.lock';
/** Milliseconds. Without a wait, two processes that start together can both fail to get the lock. */
const BUSY_TIMEOUT = 100;

/** Locks the existing directory `path`. Returns undefined if another process holds the lock. */
export function tryLockDirectory(path: string): Disposable | undefined {
  const file = join(path, LOCK_NAME);
  return withWriteErrors(file, () => {
    const lock = tryLockFile(file);
    if (lock || supportsLocks(path)) return lock;
    // A marker file would outlive a killed process, and block every resubmitted job.
    process.stderr.write(`note: ${path} does not support file locks; run one command at a time in it.\n`);
    rmSync(file, { force: true });
    return new DisposableStack();
  });
}

function tryLockFile(file: string): Disposable | undefined {
  for (;;) {
    using resources = new DisposableStack();
    // The open descriptor keeps the inode number from being reused.
    const descriptor = resources.adopt(openSync(file, 'a'), closeSync);
    try {
      const database = resources.use(new DatabaseSync(file, { timeout: BUSY_TIMEOUT }));
      database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch {
      if (isLinkedAt(descriptor, file)) return undefined;
    }
    // The previous holder deletes the file before it unlocks, and a lock on a deleted file excludes nobody.
    if (!isLinkedAt(descriptor, file)) continue;
    resources.defer(() => rmSync(file, { force: true }));
    return resources.move();
  }
}

function isLinkedAt(descriptor: number, file: string): boolean {
  const current = statSync(file, { bigint: true, throwIfNoEntry: false });
  return current?.ino === fstatSync(descriptor, { bigint: true }).ino;
}

/** Some cluster file systems are mounted without locks, which SQLite reports like a lock that is held. */
function supportsLocks(path: string): boolean {
  const file = join(path, `${LOCK_NAME}-${crypto.randomUUID()}`);
  using lock = tryLockFile(file);
  rmSync(file, { force: true });
  return lock !== undefined;
}
