// Writes the missing samples in packages/io/samples/format-1, with a built checkout of a release that writes format 1:
//   node tooling/checkpoint-samples/write.ts CHECKOUT
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MPI_ENV, mpirun } from '../cluster.js';
import { CHECKPOINT_CASES, DIRECTORY_CASES, type DirectoryCase, MESH_FILE } from './cases.ts';
import { PLACEHOLDER_MESH_PATH, replaceMeshPath } from './mesh-path.ts';
import { readResults } from './results.ts';

const SAMPLE_ROOT = join(import.meta.dirname, '../../packages/io/samples/format-1');
const checkout = resolve(process.argv[2]);
const command = join(checkout, 'apps/cli/bin/fluxloom.js');
const { compose, builtInPlugins } = await import(pathToFileURL(join(checkout, 'release/lib/index.js')).href);
const { RunFolder } = await import(pathToFileURL(join(checkout, 'packages/io/dist/node/index.js')).href);

function runProgram([program, ...args]: string[], env: NodeJS.ProcessEnv = process.env): void {
  const { stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', env });
  if (!/^\S+: (finished|converged|not-converged|interrupted) /m.test(stdout))
    throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
}

/**
 * The steps before the checkpoint start from a perturbed initial condition, which the stored case does not have.
 * A solver that ignores the checkpoint and restarts therefore gets another result.
 */
async function writeCheckpoint(data: Record<string, unknown>): Promise<void> {
  const solver = await compose(data, { backend: 'wasm' });
  const { initial, stop } = solver.case;
  const field = ['rho', 'q', 'u', 'ux'].find((name) => name in initial)!;
  const perturbed = { ...initial, [field]: `(${initial[field]}) + 0.1 * sin(x + 2 * y + 1)^2` };
  const source = await compose({ ...solver.case, initial: perturbed }, { backend: 'wasm' });
  const controller = new AbortController();
  const { summary } = await source.run({
    signal: controller.signal,
    onStep: ({ step }: { step: number }) => step >= stop.steps / 2 && controller.abort(),
  });
  if (summary.status !== 'interrupted')
    throw new Error(`The run ended as ${summary.status} before its checkpoint: ${summary.failure?.message}`);
  solver.restore(source.snapshot());
  const runDirectory = new RunFolder('run', solver);
  runDirectory.start();
  runDirectory.checkpoint();
}

function writeDirectory({ data, rankCount, interruptStep }: DirectoryCase): void {
  writeFileSync('case.json', JSON.stringify(data));
  const launcher = rankCount > 1 ? [mpirun!, '-n', String(rankCount)] : [];
  const preload = interruptStep ? ['--import', join(import.meta.dirname, 'interrupt.ts')] : [];
  const args = ['run', 'case.json', '--out', 'run', '--backend', 'wasm', '--checkpoint-every', '0'];
  runProgram([...launcher, process.execPath, ...preload, command, ...args], {
    ...MPI_ENV,
    INTERRUPT_STEP: String(interruptStep),
  });
  rmSync('run/report.html', { force: true });
}

/** `writeRun` fills ./run in a temporary working directory. */
async function writeSample(name: string, writeRun: () => unknown, hasMeshFile = false): Promise<void> {
  const sampleDirectory = join(SAMPLE_ROOT, name);
  if (existsSync(sampleDirectory)) return;
  const workingDirectory = mkdtempSync(join(tmpdir(), 'fluxloom-sample-'));
  process.chdir(workingDirectory);
  try {
    if (hasMeshFile) writeFileSync('mesh.su2', MESH_FILE);
    await writeRun();
    cpSync('run', 'resumed', { recursive: true });
    runProgram([process.execPath, command, 'run', 'run/case.yaml', '--out', 'resumed', '--resume']);
    const expected = readResults('resumed');
    if (hasMeshFile) {
      replaceMeshPath('run', resolve('mesh.su2'), PLACEHOLDER_MESH_PATH);
      cpSync('mesh.su2', join(sampleDirectory, 'mesh.su2'));
    }
    cpSync('run', join(sampleDirectory, 'run'), { recursive: true });
    writeFileSync(join(sampleDirectory, 'expected.json'), `${JSON.stringify(expected)}\n`);
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  } finally {
    process.chdir(SAMPLE_ROOT);
    rmSync(workingDirectory, { recursive: true });
  }
}

/** The release's components in the roles that determine what a checkpoint holds. */
function listComponents(): Record<string, string[]> {
  const roles = ['discretization', 'coupling', 'adaptivity', 'integrator', 'motion', 'structure', 'transfer'];
  const plugins: { provides: { role: string; name: string }[] }[] = builtInPlugins;
  const components = plugins.flatMap(({ provides }) => provides);
  const listNames = (role: string): string[] =>
    components.filter((component) => component.role === role).map(({ name }) => name);
  return Object.fromEntries(roles.map((role) => [role, listNames(role)]));
}

mkdirSync(SAMPLE_ROOT, { recursive: true });
writeFileSync(join(SAMPLE_ROOT, 'components.json'), `${JSON.stringify(listComponents(), undefined, 2)}\n`);
for (const [name, data] of Object.entries(CHECKPOINT_CASES))
  await writeSample(name, () => writeCheckpoint({ ...data, name }), name.endsWith('mesh-file'));
for (const [name, sample] of Object.entries(DIRECTORY_CASES))
  await writeSample(name, () => writeDirectory({ ...sample, data: { ...sample.data, name } }));
