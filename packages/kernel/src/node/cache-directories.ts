// Where compiled code may be stored. It is loaded from there, so no other user may be able to write to these directories.
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

const temporaryDirectoryByParent = new Map<string, string>();

function openPersistentDirectory(): string {
  const { FLUXLOOM_CACHE, XDG_CACHE_HOME } = process.env;
  const directory = join(
    FLUXLOOM_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'fluxloom'),
    'kernels',
  );
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(directory);
  if (process.getuid && (uid !== process.getuid() || mode & 0o022))
    throw new Error(`other users can write to ${directory}`);
  return directory;
}

/** One for each process and parent, removed at exit. */
function openTemporaryDirectory(parent: string): string {
  const existing = temporaryDirectoryByParent.get(parent);
  if (existing && existsSync(existing)) return existing;
  const directory = mkdtempSync(join(parent, 'fluxloom-'));
  temporaryDirectoryByParent.set(parent, directory);
  process.once('exit', () => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** In order of preference. Each function creates its directory and returns the path, or throws. */
export function listCacheDirectories(): (() => string)[] {
  const { XDG_RUNTIME_DIR } = process.env;
  return [
    openPersistentDirectory,
    () => openTemporaryDirectory(tmpdir()),
    ...(XDG_RUNTIME_DIR ? [() => openTemporaryDirectory(XDG_RUNTIME_DIR)] : []),
    () => openTemporaryDirectory(homedir()),
  ];
}
