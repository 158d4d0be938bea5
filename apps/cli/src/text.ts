import type { TextTable } from '@fluxloom/study';

/** Rows in aligned columns. */
export function columns(rows: readonly (readonly string[])[], indent = '', rightFrom = Infinity): string[] {
  const widths = rows[0]?.map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  return rows.map(
    (row) =>
      indent +
      row
        .map((cell, k) => (k < rightFrom ? cell.padEnd(widths[k]) : cell.padStart(widths[k])))
        .join('  ')
        .trimEnd(),
  );
}

export function table({ header, rows }: TextTable): string[] {
  const [top, ...body] = columns([header, ...rows], '', 1);
  return [top, '-'.repeat(top.length), ...body];
}
