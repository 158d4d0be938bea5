// Slurm's own commands. Every argument is a word of its own, so nothing here passes through a shell as code.
import { spawnSync } from 'node:child_process';
import { InputError } from '@fluxloom/core';

export interface Resources {
  readonly partition?: string;
  readonly account?: string;
  readonly time?: string;
  readonly memory?: string;
  readonly threads?: number;
  /** The most tasks of one array that run at a time. */
  readonly jobs?: number;
}

export interface Task {
  readonly array: string;
  readonly index: number;
  readonly state: string;
  readonly exitStatus: number;
  /** The number of the signal that ended the job, or 0. */
  readonly signal: number;
}

/** The job state codes of squeue(1) after which a job does not run again. */
const TAKEN_AWAY = ['BOOT_FAIL', 'NODE_FAIL', 'PREEMPTED', 'TIMEOUT'];
const ENDED = [...TAKEN_AWAY, 'CANCELLED', 'COMPLETED', 'DEADLINE', 'FAILED', 'OUT_OF_MEMORY'];

export const isLive = ({ state }: Task): boolean => !ENDED.includes(state);
/** Whether the cluster ended it, through no fault of the run. */
export const wasTakenAway = ({ state }: Task): boolean => TAKEN_AWAY.includes(state);

export function describeEnd({ state, exitStatus, signal }: Task): string {
  const cause = signal ? `signal ${signal}` : `status ${exitStatus}`;
  return `its job ended as ${state}${state === 'FAILED' ? `, with ${cause}` : ''}`;
}

function call(program: string, args: readonly string[]): string {
  // Variables such as SQUEUE_PARTITION would hide jobs from us.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^S(QUEUE|CANCEL)_/.test(key)),
  );
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    env,
    maxBuffer: 1e9,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new InputError(`cannot reach Slurm: ${program} is not on the PATH`);
  if (error || status !== 0)
    throw new InputError(`${program} failed: ${error?.message ?? stderr.trim().replaceAll('\n', '; ')}`);
  return stdout;
}

/** The most tasks in one array. It is zero on a cluster that has no arrays. */
export function largestArray(): number {
  const limits = call('scontrol', ['show', 'config']).matchAll(
    /\b(?:MaxArraySize|max_array_tasks)\s*=\s*(\d+)/g,
  );
  return Math.min(...[...limits].map(([, count]) => Number(count)));
}

/** A script for `submit`. Its first argument is the stem of the logs, since sbatch would read % in a path as a pattern. */
export const SCRIPT = `#!/bin/sh
task=\${SLURM_ARRAY_TASK_ID:-0}
log=$1.$task.log
shift
exec "$@" --task "$task" >>"$log" 2>&1
`;

/** Submits a script and its arguments, as an array of `tasks`, or as a plain job if that is 1. */
export function submit(name: string, tasks: number, resources: Resources, command: readonly string[]): void {
  const { partition, account, time, memory, threads = 1, jobs } = resources;
  const options = {
    'job-name': name,
    array: tasks > 1 ? `0-${tasks - 1}${jobs ? `%${jobs}` : ''}` : undefined,
    ntasks: 1,
    'cpus-per-task': threads,
    output: '/dev/null',
    partition,
    account,
    time,
    mem: memory,
  };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  call('sbatch', [...given.map(([key, value]) => `--${key}=${value}`), ...command]);
}

/** squeue prints `status:signal` since Slurm 23.02, and the status word of wait(2) before it. */
function parseExitCode(text: string): Pick<Task, 'exitStatus' | 'signal'> {
  const [status, signal] = text.split(':').map(Number);
  if (signal !== undefined) return { exitStatus: status, signal };
  return { exitStatus: (status >> 8) & 0xff, signal: status & 0x7f };
}

/** What Slurm remembers of the named arrays. It forgets a job some minutes after its end. */
export function tasksOf(arrays: readonly string[]): Task[] {
  if (arrays.length === 0) return [];
  const lines = call('squeue', [
    ...['--noheader', '--all', '--array', '--states=all', `--name=${arrays.join(',')}`],
    '--Format=Name:40,State:20,ArrayTaskID:200,exit_code:12',
  ]);
  return lines.split('\n').flatMap((line) => {
    // exit_code is the last column because squeue leaves it blank if no code was recorded.
    const [array, state, index, exitCode = '0'] = line.trim().split(/\s+/);
    // A plain job has the index N/A.
    return index ? [{ array, index: parseInt(index) || 0, state, ...parseExitCode(exitCode) }] : [];
  });
}

export function cancel(array: string): void {
  call('scancel', [`--name=${array}`]);
}
