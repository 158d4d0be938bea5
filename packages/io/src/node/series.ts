// solution.pvd, the index of an output series. A frame is appended in place, so that its cost does not grow with
// the number of frames and ParaView can open the series during the run.
import { closeSync, fstatSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { withWriteErrors } from './directory.js';

export interface Frame {
  readonly time: number;
  /** Relative to the index. It needs no XML escaping. */
  readonly file: string;
}

const HEADER = '<?xml version="1.0"?>\n<VTKFile type="Collection" version="1.0">\n<Collection>\n';
const FOOTER = '</Collection>\n</VTKFile>\n';

function formatEntry({ time, file }: Frame): string {
  return `<DataSet timestep="${time}" file="${file}"/>\n`;
}

export function formatSeriesIndex(frames: readonly Frame[]): string {
  return HEADER + frames.map(formatEntry).join('') + FOOTER;
}

/** Adds `frame` to the index at `indexFile`. If that fails, as on a full disk, the index keeps its content. */
export function appendToSeriesIndex(indexFile: string, frame: Frame): void {
  withWriteErrors(indexFile, () => {
    using resources = new DisposableStack();
    const descriptor = resources.adopt(openSync(indexFile, 'r+'), closeSync);
    const { size } = fstatSync(descriptor);
    const footerOffset = size - FOOTER.length;
    const bytes = Buffer.from(formatEntry(frame) + FOOTER);
    try {
      for (let offset = 0; offset < bytes.length;)
        offset += writeSync(descriptor, bytes, offset, bytes.length - offset, footerOffset + offset);
    } catch (error) {
      ftruncateSync(descriptor, size);
      writeSync(descriptor, FOOTER, footerOffset);
      throw error;
    }
  });
}
