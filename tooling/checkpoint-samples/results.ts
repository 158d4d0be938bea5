import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A CSV file by column name. An empty cell is null. */
export type Columns = Record<string, (number | null)[]>;

/** The part of a run's output that depends on neither the machine nor the wording of messages. */
export interface RunResults {
  readonly status: string;
  readonly cells: number;
  readonly steps: number;
  readonly time: number;
  readonly metrics: Record<string, number>;
  /** A run on several MPI ranks writes no solution.csv. */
  readonly solution?: Columns;
  readonly history: Columns;
}

function readColumns(path: string): Columns {
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  const [header, ...rows] = lines.map((line) => line.split(','));
  return Object.fromEntries(
    header.map((name, index) => [name, rows.map((row) => (row[index] === '' ? null : Number(row[index])))]),
  );
}

export function readResults(runDirectory: string): RunResults {
  const summary = JSON.parse(readFileSync(join(runDirectory, 'summary.json'), 'utf8'));
  const { status, cells, steps, time, metrics } = summary;
  const solutionPath = join(runDirectory, 'solution.csv');
  const solution = existsSync(solutionPath) ? readColumns(solutionPath) : undefined;
  const history = readColumns(join(runDirectory, 'history.csv'));
  return { status, cells, steps, time, metrics, solution, history };
}
