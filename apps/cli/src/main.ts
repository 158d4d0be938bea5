// The commands and their flags. Each command's code is loaded when it is called, which keeps --help quick.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { EXIT } from './exit.js';
import { reportError } from './failure.js';
import { manifest } from './home.js';
import { detectLaunch } from './launch.js';
import { getRankExitStatus, runRank } from './mpi/rank.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const backend = (): Option =>
  new Option('--backend <name>', 'what runs the kernels')
    .choices(['auto', 'native', 'wasm', 'js'])
    .default('auto');

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text.trim())) throw new InvalidArgumentError('Expected a whole number above zero.');
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) >= 0) || text.trim() === '')
    throw new InvalidArgumentError('Expected a number of seconds.');
  return Number(text);
}

function counts(text: string): number[] {
  return text
    .replace(/^\[(.*)\]$/, '$1')
    .split(',')
    .map(count);
}

export async function main(argv: readonly string[]): Promise<number> {
  let status: number = EXIT.done;
  const launch = detectLaunch();
  const report = (error: unknown, speaks: boolean): Promise<number> =>
    reportError(error, speaks, argv.includes('--json'));
  const program = new Command('fluxloom')
    .description('Compose CFD solvers from plugins, run them fused, and compare them.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput(launch?.rank ? { writeErr: () => {} } : {})
    .hook('preAction', (_, action) => {
      if (launch && action.name() !== 'run')
        action.error(
          `error: only run can be divided among ranks, and ${action.name()} would be done ${launch.size} times`,
        );
    });

  const command = (usage: string, summary: string): Command =>
    program
      .command(usage)
      .description(summary)
      .option('--plugin <file-or-package>', 'load a plugin; repeatable', collect)
      .option('--no-config', "do not load the plugins of the directory's fluxloom.config.ts")
      .option('--json', 'print one JSON object, and nothing else, on standard output');
  const settable = (usage: string, summary: string): Command =>
    command(usage, summary).option(
      '--set <path=value>',
      'change the case, as in mesh.cells=[256,256]; repeatable',
      collect,
    );
  const solving = (usage: string, summary: string, base = settable): Command =>
    base(usage, summary)
      .option('--out <directory>', 'where to write the results')
      .option('--overwrite', 'replace the results that are there')
      .addOption(backend())
      .option('--threads <count>', 'threads for each solve', count, 1);

  const farmed = (base: Command): Command => {
    const ofSlurm = { partition: 'name', account: 'name', time: 'limit', memory: 'size' };
    base.addOption(
      new Option('--executor <name>', 'where the runs are solved')
        .choices(['local', 'slurm'])
        .default('local'),
    );
    for (const [name, value] of Object.entries(ofSlurm))
      base.option(`--${name} <${value}>`, 'of each Slurm job, as sbatch takes it');
    return base.option('--detach', 'submit to Slurm, and do not wait').hook('preAction', () => {
      const flags = base.opts();
      const stray = [...Object.keys(ofSlurm), 'detach'].find((name) => name in flags);
      if (stray && flags.executor !== 'slurm') base.error(`error: --${stray} needs --executor slurm`);
    });
  };

  solving('run <case>', 'solve a case: a YAML or JSON file, or the name of a problem')
    .addOption(new Option('--resume', 'go on from the checkpoint in --out').conflicts('overwrite'))
    .option('--checkpoint-every <seconds>', 'with --out; 60 by default', seconds)
    .action(async (name, flags) => {
      const { run } = await import('./commands/run.js');
      status = await (launch
        ? runRank(launch, (ranks) => run(name, { ...flags, ranks }), report)
        : run(name, flags));
    });
  farmed(solving('compare <case...>', 'run every combination of some choices, and write a report'))
    .option('--vary <path=values>', 'a choice and its values, as in flux=hll,hllc; repeatable', collect)
    .option(
      '--cells <counts>',
      'resolutions to run at, as in 100,200,400; once, or once for each case',
      (text, earlier: number[][] = []) => [...earlier, counts(text)],
    )
    .action(
      async (names, flags) =>
        void (status = await (await import('./commands/compare.js')).compare(names, flags)),
    );
  farmed(solving('converge <case>', 'measure errors and observed orders under refinement'))
    .requiredOption('--cells <counts>', 'cells in the first direction, as in 32,64,128', counts)
    .action(
      async (name, flags) =>
        void (status = await (await import('./commands/converge.js')).converge(name, flags)),
    );
  farmed(solving('verify [plugin...]', "rerun the papers' claims", command))
    .option('--resume', 'keep the record in --out, and rerun the plugins that are named or missing')
    .option('--full', 'also the claims that take long')
    .option('--match <text>', 'only the claims whose name holds this text')
    .action(
      async (names, flags) =>
        void (status = await (await import('./commands/verify.js')).verify(names, flags)),
    );
  farmed(
    command(
      'study <file>',
      'run problems × schemes × resolutions over the cores, and write tables for a paper',
    ),
  )
    .option(
      '--out <directory>',
      'where to keep the runs and write the results; finished runs there are reused',
    )
    .option('--overwrite', 'replace files there that this study did not write, or that were edited')
    .option('--jobs <count>', 'runs at a time; by default one for each core', count)
    .addOption(backend())
    .action(
      async (file, flags) => void (status = await (await import('./commands/study.js')).study(file, flags)),
    );
  for (const [name, summary] of [
    ['status', "count a directory's runs on Slurm, by state"],
    ['cancel', "cancel a directory's jobs on Slurm"],
  ] as const)
    program
      .command(`${name} <directory>`)
      .description(summary)
      .option('--json', 'print one JSON object, and nothing else, on standard output')
      .action(
        async (directory, flags) =>
          void (status = (await import('./commands/queue.js'))[name](directory, flags)),
      );
  program
    .command('job [plugin...]', { hidden: true })
    .option('--array <file>')
    .option('--task <index>')
    .option('--plugin <file-or-package>', '', collect)
    .option('--no-config')
    .action(async (names, flags) => {
      const { job, task } = await import('./commands/job.js');
      status = await (flags.array ? task(names, flags) : job(flags));
    });
  program
    .command('studio')
    .description('the browser harness, on loopback')
    .option('--port <number>', 'by default, any that is free', count)
    .option('--out <directory>', 'write it there as a static site, and do not serve it')
    .option('--overwrite', 'replace the files that are there')
    .option('--json', 'print one JSON object, and nothing else, on standard output')
    .action(async (flags) => void (status = await (await import('./commands/studio.js')).studio(flags)));
  command('check [plugin...]', "try a plugin's components against their roles and their claims")
    .option('--match <text>', 'only the components whose name holds this text')
    .addOption(backend())
    .action(
      async (names, flags) => void (status = await (await import('./commands/check.js')).check(names, flags)),
    );
  command('analyze <name...>', 'dispersion of reconstructions, stability of integrators, and CFL limits')
    .option('--out <directory>', 'where to write the report')
    .option('--overwrite', 'replace the results that are there')
    .action(
      async (names, flags) =>
        void (status = await (await import('./commands/analyze.js')).analyze(names, flags)),
    );
  program
    .command('new <name>')
    .description('start a plugin package that builds, tests and passes check')
    .addOption(
      new Option('--role <role>', 'what it provides')
        .choices(['reconstruction', 'flux', 'integrator', 'coupling', 'mesh', 'equations'])
        .makeOptionMandatory(),
    )
    .option('--out <directory>', 'where to put it; by default a directory of its name')
    .option('--json', 'print one JSON object, and nothing else, on standard output')
    .action(async (name, flags) => void (status = (await import('./commands/new.js')).scaffold(name, flags)));
  command('schema', 'print the JSON Schema of case files, for an editor').action(
    async (flags) => void (status = await (await import('./commands/schema.js')).schema(flags)),
  );
  settable('mesh <file-or-case>', "show a mesh's counts, boundaries and quality, and draw it")
    .option('--out <directory>', 'where to write the picture, and the mesh as VTU')
    .option('--overwrite', 'replace the results that are there')
    .action(
      async (name, flags) => void (status = await (await import('./commands/mesh.js')).mesh(name, flags)),
    );
  command('list [role]', 'show the components that exist').action(
    async (role, flags) => void (status = await (await import('./commands/list.js')).list(role, flags)),
  );
  settable(
    'explain <name-or-case>',
    "show a component's options and paper, or a case's resolved solver",
  ).action(
    async (name, flags) => void (status = await (await import('./commands/explain.js')).explain(name, flags)),
  );

  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await program.parseAsync(argv);
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    const status = await report(error, !launch?.rank);
    return launch ? getRankExitStatus(launch.rank, status) : status;
  }
}
