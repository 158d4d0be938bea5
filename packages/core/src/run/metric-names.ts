// A case's metrics share their names with the built-in metrics and the columns of history.csv.
import type { ResolvedCase } from '../case/resolve.js';
import type { Equations } from '../contracts/equations.js';
import { InputError } from '../errors.js';

const HISTORY_COLUMNS = ['step', 'time', 'dt', 'residual'];
const NORMS = ['l1', 'l2', 'linf'];

/** Throws if a metric of the case has the name of another value in the same output, since one would be lost. */
export function assertDistinctMetricNames(
  { metrics, output, exact, reference }: ResolvedCase,
  { fields, conserved }: Equations,
): void {
  const fieldPrefixes = [
    ...['min', 'max'],
    ...(exact ? NORMS : []),
    ...(reference ? NORMS.map((norm) => `reference.${norm}`) : []),
  ];
  const builtInNames = [
    ...fieldPrefixes.flatMap((prefix) => fields.map((field) => `${prefix}.${field}`)),
    ...conserved.flatMap((variable) => [`total.${variable}`, `change.${variable}`]),
    ...[...metrics].flatMap(([name, { expected }]) => (expected === undefined ? [] : `${name}.deviation`)),
  ];
  for (const name of metrics.keys()) {
    if (builtInNames.includes(name))
      throw new InputError(`"${name}" is also a built-in metric; rename this one`, ['metrics', name]);
    if (output && HISTORY_COLUMNS.includes(name))
      throw new InputError(`"${name}" is also a column of history.csv; rename the metric`, ['metrics', name]);
  }
}
