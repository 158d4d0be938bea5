import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { type CaseData, InputError } from '@fluxloom/core';
import { isRecord, type Path } from '@fluxloom/core/host';
import { type CaseFile, parseCase } from '../case-file.js';
import { parseTable } from '../table.js';
import { decodeText } from '../text.js';
import { recordInputFile } from './input-files.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EEXIST: 'a file is in the way',
  ENOTDIR: 'a file is in the way',
};

export function reasonFor(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** In mebibytes. */
const LARGEST = { case: 16, table: 32, mesh: 1024 };

function readBytes(file: string, kind: keyof typeof LARGEST, path: Path = []): Buffer {
  const most = LARGEST[kind] * 2 ** 20;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    recordInputFile(file);
    // A pipe or a device has no size, and may have no end.
    const pieces: Buffer[] = [];
    for (
      let [total, next] = [0, fstatSync(descriptor).size || 2 ** 16];
      total + next <= most + 2 ** 16;
      next = 2 ** 16
    ) {
      const piece = Buffer.allocUnsafe(next);
      const length = readSync(descriptor, piece);
      if (length === 0) return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
    throw new Error(`a ${kind} may have at most ${LARGEST[kind]} MiB`);
  } catch (error) {
    throw new InputError(`cannot read ${file}: ${reasonFor(error)}`, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readCase(file: string): CaseFile {
  return parseCase(decodeText(readBytes(file, 'case')), file);
}

/**
 * Frees a case from its directory. A reference is replaced by its contents. A mesh's path is made absolute, and is
 * read only by `withMeshBytes`, because a setting may still change it.
 */
export function inlineFiles(data: CaseData, directory: string): CaseData {
  if (!isRecord(data)) return data;
  const { mesh, reference } = data;
  const changes: Record<string, unknown> = {};
  if (namesFile(mesh)) changes.mesh = { ...mesh, path: resolve(directory, mesh.path) };
  if (typeof reference === 'string') {
    const file = isAbsolute(reference) ? reference : join(directory, reference);
    changes.reference = parseTable(decodeText(readBytes(file, 'table', ['reference'])), file);
  }
  return { ...data, ...changes };
}

/** Adds the contents of the file that the mesh names, if it names one. */
export function withMeshBytes(data: CaseData): CaseData {
  if (!isRecord(data) || !namesFile(data.mesh)) return data;
  return { ...data, mesh: { ...data.mesh, bytes: readBytes(data.mesh.path, 'mesh', ['mesh', 'path']) } };
}

function namesFile(mesh: unknown): mesh is { path: string } {
  return isRecord(mesh) && mesh.use === 'file' && typeof mesh.path === 'string' && mesh.bytes === undefined;
}
