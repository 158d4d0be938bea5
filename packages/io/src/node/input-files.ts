// The files that this process has read as input. No output may replace or delete one, whatever the flags.
import { existsSync, realpathSync } from 'node:fs';
import { InputError } from '@fluxloom/core';

const inputPaths = new Set<string>();

export function recordInputFile(file: string): void {
  try {
    inputPaths.add(realpathSync.native(file));
  } catch {
    // A pipe has no path that an output could replace.
  }
}

export function isInputFile(file: string): boolean {
  return existsSync(file) && inputPaths.has(realpathSync.native(file));
}

export function assertNotInputFile(file: string): void {
  if (isInputFile(file))
    throw new InputError(
      `${file} is an input of this command and also the name of an output; choose another --out, or rename the input`,
    );
}
