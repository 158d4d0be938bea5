// Compiled code on disk, named by a hash of its inputs. Each entry has a `.sha256` file beside it, and is rebuilt
// unless the two match: the dynamic loader crashes on a truncated library, and runs one with flipped bytes.
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { KernelError } from '../errors.js';
import { listCacheDirectories } from './cache-directories.js';

type Writer = (path: string) => void;

/** Covers the name too, so that an entry cannot pass for another one. */
function computeChecksum(path: string, bytes: Uint8Array): string {
  return createHash('sha256').update(basename(path)).update(bytes).digest('hex');
}

/** The entry's bytes, unless it is missing, unreadable or damaged. */
function readEntry(path: string): Uint8Array | undefined {
  try {
    const bytes = readFileSync(path);
    return readFileSync(`${path}.sha256`, 'latin1') === computeChecksum(path, bytes) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Writes under a temporary name and renames, so that a concurrent process never sees a partial file. */
function replaceFile(path: string, write: Writer): void {
  const temporaryPath = `${path}.${randomUUID()}`;
  try {
    write(temporaryPath);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      rmSync(path, { recursive: true, force: true });
    renameSync(temporaryPath, path);
  } finally {
    rmSync(temporaryPath, { force: true });
  }
}

/** If concurrent writers leave one's entry with another's checksum, the next reader rebuilds it. */
function writeEntry(path: string, write: Writer): Uint8Array {
  let bytes!: Uint8Array;
  replaceFile(path, (temporaryPath) => {
    write(temporaryPath);
    bytes = readFileSync(temporaryPath);
  });
  replaceFile(`${path}.sha256`, (temporaryPath) =>
    writeFileSync(temporaryPath, computeChecksum(path, bytes)),
  );
  return bytes;
}

export class CodeCache {
  /**
   * Returns what `load` makes of the entry, which `build` writes unless an intact one exists. If a directory cannot
   * store the entry or `load` throws, as on a read-only, full or noexec file system, the next directory is tried.
   */
  loadEntry<T>(
    inputs: readonly string[],
    extension: string,
    build: Writer,
    load: (path: string, bytes: Uint8Array) => T,
  ): T {
    const name = createHash('sha256').update(inputs.join('\0')).digest('hex').slice(0, 40) + extension;
    const errors: Error[] = [];
    let bytes: Uint8Array | undefined;
    const copyOrBuild: Writer = (path) => (bytes ? writeFileSync(path, bytes) : build(path));
    for (const openDirectory of listCacheDirectories()) {
      try {
        const path = join(openDirectory(), name);
        bytes = readEntry(path) ?? writeEntry(path, copyOrBuild);
        return load(path, bytes);
      } catch (error) {
        errors.push(error as Error);
      }
    }
    // A build that fails in every directory is at fault itself.
    const buildError = errors.findLast((error) => error instanceof KernelError);
    if (buildError && !bytes) throw buildError;
    const reasons = errors.map(({ message }) => message).join('; ');
    throw new KernelError(
      `compiled kernels cannot be stored and loaded in any directory (${reasons}); set FLUXLOOM_CACHE to a writable directory on a file system that is not mounted noexec`,
    );
  }

  /** WebAssembly needs no file, so it is assembled in memory if no directory works. */
  getModule(text: string, assemble: () => Uint8Array): Uint8Array {
    try {
      return this.loadEntry(
        [text],
        '.wasm',
        (path) => writeFileSync(path, assemble()),
        (_path, bytes) => bytes,
      );
    } catch {
      return assemble();
    }
  }
}
