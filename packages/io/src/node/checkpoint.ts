// A checkpoint is a line of text that names the format, a line of JSON, the arrays that the JSON lists as
// little-endian doubles, and the SHA-256 of all that.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError, type Saved, type Snapshot } from '@fluxloom/core';
import type { StoredIdentity } from './run-identity.js';
import type { Frame } from './series.js';

const FORMAT = 1;
const MARK = 'Fluxloom checkpoint, format ';
const DIGEST_BYTES = 32;
/** The most doubles in one read or write. */
const PIECE = 2 ** 24;

export interface Checkpoint extends StoredIdentity {
  /** The frames that were written so far. */
  readonly frames: readonly Frame[];
  readonly snapshot: Snapshot;
  /** Under MPI, in place of the snapshot: the directory of the per-rank files, and each rank's first layer and layer count. */
  readonly pieces?: { readonly folder: string; readonly layers: readonly number[][] };
}

function* piecesOf(values: Float64Array): Iterable<Uint8Array> {
  for (let at = 0; at < values.length; at += PIECE)
    yield new Uint8Array(values.buffer, values.byteOffset + 8 * at, 8 * Math.min(PIECE, values.length - at));
}

export function* encodeCheckpoint({
  snapshot: { history, parts, slab },
  ...rest
}: Checkpoint): Iterable<Uint8Array> {
  const items = Object.entries(parts).flatMap(([part, saved]) =>
    Object.entries(saved).map(([key, value]) => ({ part, key, value })),
  );
  // A single number has a length of null.
  const arrays = items.map(({ part, key, value }) => [
    part,
    key,
    typeof value === 'number' ? null : value.length,
  ]);
  const header = JSON.stringify(
    { ...rest, parts: Object.keys(parts), arrays, history, slab },
    (_key, value) =>
      typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value,
  );
  const hash = createHash('sha256');
  const numbers = items.flatMap(({ value }) => [
    ...piecesOf(typeof value === 'number' ? Float64Array.of(value) : value),
  ]);
  for (const piece of [Buffer.from(`${MARK}${FORMAT}\n${header}\n`), ...numbers]) {
    hash.update(piece);
    yield piece;
  }
  yield hash.digest();
}

/** Nothing, if the file is damaged. One from a later version is an error, since an older one would lose its work. */
export function readCheckpoint(file: string): Checkpoint | undefined {
  const descriptor = openSync(file, 'r');
  try {
    const end = fstatSync(descriptor).size - DIGEST_BYTES;
    const read = (position: number, into: Uint8Array): Buffer =>
      Buffer.from(into.buffer, into.byteOffset, readSync(descriptor, into, 0, into.length, position));
    const [hash, buffer] = [createHash('sha256'), new Uint8Array(2 ** 20)];
    const newlines: number[] = [];
    for (let at = 0; at < end; at += buffer.length) {
      const piece = read(at, buffer.subarray(0, Math.min(buffer.length, end - at)));
      hash.update(piece);
      for (let k = piece.indexOf(10); k >= 0 && newlines.length < 2; k = piece.indexOf(10, k + 1))
        newlines.push(at + k);
    }
    if (newlines.length < 2 || !hash.digest().equals(read(end, new Uint8Array(DIGEST_BYTES))))
      return undefined;
    const [mark, json] = read(0, new Uint8Array(newlines[1])).toString().split('\n');
    if (mark !== MARK + FORMAT)
      throw new InputError(
        `${file}: this version of Fluxloom reads checkpoints of format ${FORMAT}, and that is "${mark.slice(0, 60)}"`,
      );

    const {
      parts: names,
      arrays,
      history,
      slab,
      ...rest
    } = JSON.parse(json, (_key, value) =>
      /^(NaN|-?Infinity)$/.test(value?.number) ? Number(value.number) : value,
    );
    const parts: Record<string, Record<string, Saved[string]>> = Object.fromEntries(
      names.map((name: string) => [name, {}]),
    );
    let position = newlines[1] + 1;
    for (const [part, key, length] of arrays as [string, string, number | null][]) {
      if (!Object.hasOwn(parts, part) || position + 8 * (length ?? 1) > end) return undefined;
      const values = new Float64Array(length ?? 1);
      for (const piece of piecesOf(values)) position += read(position, piece).length;
      parts[part][key] = length === null ? values[0] : values;
    }
    return { ...rest, snapshot: { history, parts, slab } };
  } finally {
    closeSync(descriptor);
  }
}
