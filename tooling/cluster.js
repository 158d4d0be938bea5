// Real Slurm and MPI for tests and benchmarks, on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findProgram } from './mpi.ts';

export * from './mpi.ts';

/** slurmd can start jobs only as root. */
export const hasSlurm =
  ['slurmctld', 'slurmd', 'munged', 'sbatch'].every(findProgram) && process.getuid?.() === 0;

export async function until(holds, what) {
  for (const end = performance.now() + 300_000; !holds(); await setTimeout(200))
    if (performance.now() > end) throw new Error(`gave up waiting for ${what}`);
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** One node of two cores, and arrays of 20. Jobs in the partition `urgent` pre-empt those in `usual`. */
export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), 'fluxloom-slurm-'));
  const at = (name) => join(folder, name);
  // Open MPI 5 uses shared memory only among tasks whose node name is the host name.
  const nodeName = hostname().split('.')[0];
  const [controller, node] = await freePorts(2);
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  writeFileSync(at('key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(
    at('slurm.conf'),
    `ClusterName=test
SlurmctldHost=${nodeName}(127.0.0.1)
SlurmctldPort=${controller}
SlurmdPort=${node}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${userInfo().username}
AuthInfo=socket=${at('munge')}
StateSaveLocation=${at('state')}
SlurmdSpoolDir=${at('spool')}
SlurmctldPidFile=${at('slurmctld.pid')}
SlurmdPidFile=${at('slurmd.pid')}
SlurmctldLogFile=${at('slurmctld.log')}
SlurmdLogFile=${at('slurmd.log')}
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
PreemptType=preempt/partition_prio
PreemptMode=CANCEL
MessageTimeout=60
KillWait=120
MinJobAge=3600
ReturnToService=2
MaxArraySize=20
NodeName=${nodeName} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=usual Nodes=${nodeName} Default=YES PriorityTier=1
PartitionName=urgent Nodes=${nodeName} PriorityTier=2
`,
  );
  writeFileSync(at('mpi.conf'), 'PMIxDirectConn=false\n');
  const env = { ...process.env, SLURM_CONF: at('slurm.conf') };
  const daemons = [];
  const start = (name, ...args) => {
    const child = spawn(findProgram(name), args, { env, stdio: 'ignore' });
    daemons.unshift({ child, ended: once(child, 'exit') });
  };
  const slurm = (name, ...args) => spawnSync(name, args, { env, encoding: 'utf8' }).stdout.trim();
  const stop = async () => {
    slurm('scancel', '--signal=KILL', '--full', '--me');
    for (const { child, ended } of daemons) await (child.kill('SIGKILL'), ended);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const files = { key: 'key', pid: 'munged.pid', seed: 'seed', log: 'munged.log' };
  start(
    'munged',
    '-F',
    '-f',
    `--socket=${at('munge')}`,
    ...Object.entries(files).map(([kind, name]) => `--${kind}-file=${at(name)}`),
  );
  await until(() => existsSync(at('munge')), 'munged');
  start('slurmctld', '-D');
  start('slurmd', '-D', '-N', nodeName);
  const hasEnded = () => daemons.some(({ child }) => child.exitCode !== null);
  await until(() => hasEnded() || slurm('sinfo', '-h', '-p', 'usual', '-o', '%T') === 'idle', 'the node');
  if (hasEnded()) {
    const logs = ['slurmctld.log', 'slurmd.log']
      .map(at)
      .filter(existsSync)
      .map((log) => readFileSync(log, 'utf8'));
    await stop();
    throw new Error(`Slurm did not start:\n${logs.join('\n')}`);
  }
  return { env, slurm, stop };
}
