// A format-1 run stores the absolute path of its mesh file, in case.yaml and in the checkpoint's header.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path in the committed samples, which belongs to no machine. */
export const PLACEHOLDER_MESH_PATH = '/placeholder/mesh.su2';

const DIGEST_BYTES = 32;

/** Replaces the mesh path in both files, and recomputes the checkpoint's SHA-256. */
export function replaceMeshPath(runDirectory: string, oldPath: string, newPath: string): void {
  const casePath = join(runDirectory, 'case.yaml');
  writeFileSync(casePath, readFileSync(casePath, 'utf8').replace(oldPath, newPath));

  const checkpointPath = join(runDirectory, 'checkpoint.bin');
  const bytes = readFileSync(checkpointPath);
  const offset = bytes.indexOf(oldPath);
  const content = Buffer.concat([
    bytes.subarray(0, offset),
    Buffer.from(newPath),
    bytes.subarray(offset + Buffer.byteLength(oldPath), -DIGEST_BYTES),
  ]);
  writeFileSync(checkpointPath, Buffer.concat([content, createHash('sha256').update(content).digest()]));
}
