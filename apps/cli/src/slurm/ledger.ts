// What was submitted from a directory of runs: a file for each job array, named as the array is in Slurm. It is written
// before sbatch is called, so no job can exist that the directory does not know of.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { listDirectory, OutputDirectory, readStoredJson } from '@fluxloom/io/node';
import { type Resources, SCRIPT, submit, type Task, tasksOf } from './client.js';

export interface JobArray {
  readonly format: 1;
  /** The run of each task. */
  readonly runs: readonly string[];
  readonly repeats: number;
}

const ENDING = '.array.json';

export class Ledger {
  constructor(private readonly path: string) {}

  /** By name, oldest first. */
  arrays(): Map<string, JobArray> {
    const arrays = new Map<string, JobArray>();
    for (const file of listDirectory(this.path)
      .filter((name) => name.endsWith(ENDING))
      .sort()) {
      const array = readStoredJson<JobArray>(join(this.path, file), ({ runs }) => Array.isArray(runs));
      // The runs of a damaged file count as not submitted.
      arrays.set(file.slice(0, -ENDING.length), array ?? { format: 1, runs: [], repeats: 0 });
    }
    return arrays;
  }

  /** Each run that was ever submitted, with its latest task if Slurm remembers that. */
  tasks(): Map<string, Task | undefined> {
    const arrays = this.arrays();
    const known = new Map(tasksOf([...arrays.keys()]).map((task) => [`${task.array} ${task.index}`, task]));
    return new Map(
      [...arrays].flatMap(([name, { runs }]) =>
        runs.map((run, k) => [run, known.get(`${name} ${k}`)] as const),
      ),
    );
  }

  logOf({ array, index }: Task): string {
    return join(this.path, `${array}.${index}.log`);
  }

  /** `command` starts Fluxloom's `job`. */
  submit(runs: readonly string[], repeats: number, resources: Resources, command: readonly string[]): void {
    const name = `fluxloom-${String(this.arrays().size).padStart(5, '0')}-${randomBytes(6).toString('hex')}`;
    const directory = new OutputDirectory(this.path);
    const file = directory.write(
      name + ENDING,
      JSON.stringify({ format: 1, runs, repeats } satisfies JobArray),
    );
    const script = directory.write('fluxloom-task.sh', SCRIPT);
    submit(name, runs.length, resources, [script, join(this.path, name), ...command, '--array', file]);
  }
}
