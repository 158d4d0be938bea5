import { hash } from 'node:crypto';
import type { CaseData } from '@fluxloom/core';
import { withMeshBytes } from './read.js';

/** The SHA-256 of `content`, in hexadecimal. */
export function computeDigest(content: string | Uint8Array): string {
  return hash('sha256', content);
}

/** The digest of the mesh file that a case names, if it names one. */
export function computeMeshDigest(data: CaseData): string | undefined {
  const { bytes } = withMeshBytes(data).mesh as { bytes?: Uint8Array };
  return bytes && computeDigest(bytes);
}
