import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '@fluxloom/core';
import { assertNotInputFile } from './input-files.js';
import { reasonFor } from './read.js';

/** The suffix of a file that is still being written. A killed process leaves such files behind. */
export const TEMPORARY_SUFFIX = /\.\d+\.part$/;

export interface WriteOptions {
  /** Flushes the content to the disk before the file gets its name. */
  readonly sync?: boolean;
  /** The name that the replaced file gets. */
  readonly backupName?: string;
}

/** Runs `operation`, and reports a failed system call as an error that names `file` and the cause. */
export function withWriteErrors<T>(file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall
      ? new InputError(`cannot write ${file}: ${reasonFor(error)}`)
      : error;
  }
}

/** The names in the directory `path`; none if there is no such directory. */
export function listDirectory(path: string): string[] {
  return existsSync(path) && statSync(path).isDirectory() ? readdirSync(path) : [];
}

export function removeIfEmpty(path: string): void {
  try {
    rmdirSync(path);
  } catch {
    // It holds other files, or it is a link that the user made.
  }
}

/** A directory for output. The constructor creates it, so that a bad path fails before the solve. */
export class OutputDirectory {
  constructor(readonly path: string) {
    withWriteErrors(path, () => {
      mkdirSync(path, { recursive: true });
      accessSync(path, constants.W_OK);
    });
  }

  /** Writes a file atomically, and returns its path. */
  write(
    name: string,
    content: string | Iterable<string | Uint8Array>,
    { sync, backupName }: WriteOptions = {},
  ): string {
    const file = join(this.path, name);
    const temporaryFile = `${file}.${process.pid}.part`;
    assertNotInputFile(file);
    withWriteErrors(file, () => {
      mkdirSync(dirname(file), { recursive: true });
      const descriptor = openSync(temporaryFile, 'w');
      try {
        try {
          for (const chunk of typeof content === 'string' ? [content] : content)
            writeFileSync(descriptor, chunk);
          if (sync) fsyncSync(descriptor);
        } finally {
          closeSync(descriptor);
        }
        if (backupName && existsSync(file)) renameSync(file, join(this.path, backupName));
        renameSync(temporaryFile, file);
      } catch (error) {
        rmSync(temporaryFile);
        throw error;
      }
    });
    return file;
  }

  /** Deletes files, and each subdirectory that this leaves empty. It never deletes recursively. */
  remove(names: readonly string[]): void {
    const files = names.map((name) => join(this.path, name));
    files.forEach(assertNotInputFile);
    for (const file of files) withWriteErrors(file, () => rmSync(file, { force: true }));
    for (const subdirectory of new Set(names.map(dirname)))
      if (subdirectory !== '.') removeIfEmpty(join(this.path, subdirectory));
  }
}
