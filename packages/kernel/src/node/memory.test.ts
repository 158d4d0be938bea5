import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from '#command';
import { Ranks } from '../ranks.js';
import { readCgroupLimits } from './cgroup.js';
import { divideLimits, getFreeBytes } from './memory.js';

const MIB = 2 ** 20;
const V1_UNLIMITED = '9223372036854771712';

/** The files of one cgroup, from sizes in MiB. Half of the page cache is active, and `shmem` is not reclaimable. */
const CGROUP_FILES = {
  v1: ({ limit, anonymous = 0, pageCache = 0, shmem = 0, inheritedLimit }) => ({
    'memory.limit_in_bytes': limit ? limit * MIB : V1_UNLIMITED,
    'memory.soft_limit_in_bytes': MIB,
    'memory.usage_in_bytes': (anonymous + pageCache + shmem) * MIB,
    'memory.stat': `inactive_file 0\nactive_file 0
hierarchical_memory_limit ${inheritedLimit ? inheritedLimit * MIB : V1_UNLIMITED}
total_cache ${(pageCache + shmem) * MIB}
total_inactive_file ${(pageCache / 2) * MIB}\ntotal_active_file ${(pageCache / 2) * MIB}`,
  }),
  v2: ({ limit, high, anonymous = 0, pageCache = 0, shmem = 0 }) => ({
    'memory.max': limit ? limit * MIB : 'max',
    'memory.high': high ? high * MIB : 'max',
    'memory.current': (anonymous + pageCache + shmem) * MIB,
    'memory.stat': `file ${(pageCache + shmem) * MIB}
inactive_file ${(pageCache / 2) * MIB}\nactive_file ${(pageCache / 2) * MIB}`,
  }),
};

/** Writes a cgroup tree, and returns a function that creates the /proc directory of a process in a given cgroup. */
function createCgroupTree(version, cgroups, mountRoot = '/') {
  const { directory, write } = sandbox();
  for (const [path, sizes] of Object.entries(cgroups))
    for (const [name, content] of Object.entries(CGROUP_FILES[version](sizes)))
      write(join('mount point', path, name), `${content}\n`);
  const mount = `${mountRoot} ${directory}/mount\\040point rw shared:9`;
  return (cgroupPath, files = {}) => {
    const procFiles =
      version === 'v1'
        ? {
            cgroup: `5:cpu:/\n4:hugetlb,memory:${cgroupPath}\n0::/\n`,
            mountinfo: `40 36 0:36 ${mount} - cgroup cgroup rw,hugetlb,memory\n41 36 0:37 / ${directory} rw - cgroup2 none rw\n`,
          }
        : { cgroup: `0::${cgroupPath}\n`, mountinfo: `40 36 0:36 ${mount} - cgroup2 cgroup2 rw\n` };
    for (const [name, content] of Object.entries({ ...procFiles, ...files }))
      write(join('proc', cgroupPath, name), content);
    return join(directory, 'proc', cgroupPath);
  };
}

const getFreeMebibytes = (procDirectory) => getFreeBytes(undefined, procDirectory) / MIB;

for (const version of ['v1', 'v2']) {
  test(`${version}: the page cache is free, and tmpfs is not`, () => {
    const enter = createCgroupTree(version, { job: { limit: 64, anonymous: 10, pageCache: 50, shmem: 4 } });
    expect(getFreeMebibytes(enter('/job'))).toBe(50);
  });

  test(`${version}: the tightest ancestor applies, with the usage of its other children`, () => {
    const enter = createCgroupTree(version, {
      job: { limit: 64, anonymous: 40 },
      'job/step': { limit: 48, anonymous: 8 },
      'job/step/task': { anonymous: 8 },
    });
    expect(getFreeMebibytes(enter('/job/step/task'))).toBe(24);
  });

  test(`${version}: a container mounts only its own subtree`, () => {
    const enter = createCgroupTree(version, { '': { limit: 32, anonymous: 2 }, init: {} }, '/docker/abc');
    expect(getFreeMebibytes(enter('/docker/abc/init'))).toBe(30);
    expect(readCgroupLimits(enter('/docker/other'))).toEqual([]);
  });

  test(`${version}: a cgroup without a limit is ignored, and one over its limit has nothing free`, () => {
    const enter = createCgroupTree(version, {
      unlimited: { anonymous: 9 },
      full: { limit: 8, anonymous: 9 },
    });
    expect(readCgroupLimits(enter('/unlimited'))).toEqual([]);
    expect(getFreeMebibytes(enter('/full'))).toBe(0);
  });
}

test('v1: a limit above the mount point applies', () => {
  const enter = createCgroupTree('v1', { '': { inheritedLimit: 16, anonymous: 1 } });
  expect(getFreeMebibytes(enter('/'))).toBe(15);
});

test('v2: memory.high applies', () => {
  const enter = createCgroupTree('v2', { job: { limit: 64, high: 32, anonymous: 2 } });
  expect(getFreeMebibytes(enter('/job'))).toBe(30);
});

test("RLIMIT_DATA is reduced by the process's own data, not by its cgroup's usage", () => {
  const enter = createCgroupTree('v2', { job: { anonymous: 500 } });
  const files = {
    limits: `Max data size   ${20 * MIB}   unlimited   bytes\n`,
    status: 'VmData:\t  4096 kB\n',
  };
  expect(getFreeMebibytes(enter('/job', files))).toBe(16);
});

/** Calls `work(ranks)` for each rank, replaying it until every rank's contribution to every gather is known. */
function simulateRanks(size, work) {
  const gathers = [];
  class SimulatedRanks extends Ranks {
    size = size;
    gatherCount = 0;

    gather(values) {
      const contributions = (gathers[this.gatherCount++] ??= []);
      contributions[this.rank] = values;
      return Array.from({ length: size }, (_, rank) => contributions[rank] ?? values);
    }
  }
  const runAll = () =>
    Array.from({ length: size }, (_, rank) => work(Object.assign(new SimulatedRanks(), { rank })));
  runAll();
  gathers.forEach(runAll);
  return runAll();
}

test('each limit is divided among the ranks that it applies to', () => {
  const enter = createCgroupTree('v2', {
    job: { limit: 90 },
    'job/small': { limit: 20 },
    'job/large': { limit: 80 },
    other: { limit: 50 },
  });
  const procDirectories = ['/job/small', '/job/large', '/job/large', '/other'].map((path) => enter(path));
  const budgets = simulateRanks(4, (ranks) =>
    divideLimits(readCgroupLimits(procDirectories[ranks.rank]), ranks),
  );
  expect(budgets.map((bytes) => bytes / MIB)).toEqual([20, 30, 30, 50]);
});
