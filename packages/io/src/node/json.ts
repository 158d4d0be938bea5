import { readFileSync } from 'node:fs';
import { InputError } from '@fluxloom/core';
import { isRecord } from '@fluxloom/core/host';
import { reasonFor } from './read.js';

const FORMAT = 1;

/**
 * Reads a JSON file that Fluxloom wrote. Returns undefined if it is missing or damaged, so that the caller rebuilds
 * it. A file that is unreadable or of a later format is an error, since rebuilding it would lose its content.
 */
export function readStoredJson<T>(file: string, isValid: (value: Partial<T>) => boolean): T | undefined {
  let value: unknown;
  try {
    value = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new InputError(`cannot read ${file}: ${reasonFor(error)}`);
  }
  if (!isRecord(value)) return undefined;
  if (Number(value.format) > FORMAT)
    throw new InputError(`${file} has format ${value.format}, and this version of Fluxloom reads ${FORMAT}`);
  return value.format === FORMAT && isValid(value as Partial<T>) ? (value as T) : undefined;
}
