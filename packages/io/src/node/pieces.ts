// The checkpoint of a divided run. Each rank writes an ordinary checkpoint of its slab into one directory, and only then
// does the first write the checkpoint that lists them, so one that is listed is whole.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Snapshot } from '@fluxloom/core';
import { type Ranks, recut } from '@fluxloom/core/host';
import { type Checkpoint, encodeCheckpoint, readCheckpoint } from './checkpoint.js';
import type { OutputDirectory } from './directory.js';
import { PIECE_DIRECTORY } from './run-files.js';

/** Writes this rank's piece, and returns the checkpoint that lists all. */
export function writePiece(directory: OutputDirectory, ranks: Ranks, checkpoint: Checkpoint): Checkpoint {
  const { slab, parts } = checkpoint.snapshot;
  const name = `checkpoint-${parts.march.step}-${ranks.size}`;
  directory.write(join(name, `${ranks.rank}.bin`), encodeCheckpoint(checkpoint), { sync: true });
  const layers = ranks.gather([slab!.first, slab!.layers]);
  return { ...checkpoint, snapshot: { history: [], parts: {} }, pieces: { folder: name, layers } };
}

/** What a solver whose snapshot is `own` needs of a checkpoint from any number of ranks; nothing if a piece is damaged. */
export function snapshotFor(
  own: Snapshot,
  path: string,
  { snapshot, pieces }: Checkpoint,
): Snapshot | undefined {
  if (!pieces)
    return !snapshot.slab || own.slab?.layers === snapshot.slab.layers ? snapshot : recut(own, [snapshot]);
  if (!PIECE_DIRECTORY.test(pieces.folder)) return undefined;
  const { first, layers } = own.slab!;
  function* overlapping(): Iterable<Snapshot | undefined> {
    for (const [rank, [from, count]] of pieces!.layers.entries()) {
      const file = join(path, pieces!.folder, `${rank}.bin`);
      if (from < first + layers && first < from + count)
        yield existsSync(file) ? readCheckpoint(file)?.snapshot : undefined;
    }
  }
  return recut(own, overlapping());
}
