/**
 * The eigenvalues and orthonormal eigenvectors (as rows) of a symmetric matrix, which is overwritten.
 * Householder reflections make it tridiagonal, and shifted QR steps make that diagonal.
 */
export function symmetricEigen(matrix: Float64Array[]): { values: Float64Array; vectors: Float64Array[] } {
  const n = matrix.length;
  const vectors = matrix.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  for (let column = 0; column < n - 2; column++) reflect(matrix, vectors, column);
  const values = Float64Array.from(matrix, (row, i) => row[i]);
  const off = Float64Array.from(matrix, (row, i) => row[i + 1] ?? 0);
  const negligible = (i: number): boolean =>
    Math.abs(off[i]) <= Number.EPSILON * (Math.abs(values[i]) + Math.abs(values[i + 1]));
  for (let last = n - 1, steps = 0; last > 0;) {
    let first = last;
    while (first > 0 && !negligible(first - 1)) first--;
    if (first === last) last--;
    else if (++steps > 30 * n) throw new Error('the eigenvalue iteration did not converge');
    else chaseBulge(values, off, vectors, first, last);
  }
  return { values, vectors };
}

/** Clears a column below its subdiagonal, and the matching row. */
function reflect(matrix: Float64Array[], vectors: Float64Array[], column: number): void {
  const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, x, i) => sum + x * b[i], 0);
  const v = matrix[column].map((x, i) => (i > column ? x : 0));
  if (v.every((x, i) => x === 0 || i === column + 1)) return;
  v[column + 1] += (v[column + 1] < 0 ? -1 : 1) * Math.sqrt(dot(v, v));
  const scale = 2 / dot(v, v);
  const p = Float64Array.from(matrix, (row) => scale * dot(row, v));
  const along = (scale / 2) * dot(p, v);
  const w = p.map((x, i) => x - along * v[i]);
  const combined = new Float64Array(v.length);
  for (let i = 0; i < v.length; i++) {
    for (let j = 0; j < v.length; j++) {
      matrix[i][j] -= v[i] * w[j] + w[i] * v[j];
      combined[j] += scale * v[i] * vectors[i][j];
    }
  }
  vectors.forEach((row, i) => combined.forEach((x, j) => (row[j] -= v[i] * x)));
}

/** One implicit QR step with Wilkinson's shift, on rows `first` to `last` of a tridiagonal matrix. */
function chaseBulge(
  d: Float64Array,
  e: Float64Array,
  vectors: Float64Array[],
  first: number,
  last: number,
): void {
  const gap = (d[last - 1] - d[last]) / 2;
  const shift = d[last] - e[last - 1] ** 2 / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, e[last - 1]));
  let [x, z] = [d[first] - shift, e[first]];
  for (let k = first; k < last; k++) {
    const r = Math.hypot(x, z);
    const [c, s] = r === 0 ? [1, 0] : [x / r, z / r];
    if (k > first) e[k - 1] = r;
    const [a, b, between] = [d[k], d[k + 1], e[k]];
    d[k] = c * c * a + 2 * c * s * between + s * s * b;
    d[k + 1] = s * s * a - 2 * c * s * between + c * c * b;
    x = e[k] = c * s * (b - a) + (c * c - s * s) * between;
    if (k + 1 < last) [z, e[k + 1]] = [s * e[k + 1], c * e[k + 1]];
    const [upper, lower] = [vectors[k], vectors[k + 1]];
    for (let j = 0; j < upper.length; j++) {
      const u = upper[j];
      upper[j] = c * u + s * lower[j];
      lower[j] = c * lower[j] - s * u;
    }
  }
}
