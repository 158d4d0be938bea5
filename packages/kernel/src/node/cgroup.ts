// The memory limits of this process's cgroup and its ancestors, for cgroup v1 and v2.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';

export interface MemoryLimit {
  /** Equal in all processes of one host that allocate against this limit. */
  readonly id: string;
  readonly availableBytes: number;
}

interface Controller {
  /** Captures the cgroup's path in /proc/PID/cgroup. */
  readonly membership: RegExp;
  /** Matches the file system type, source and options of a line in /proc/PID/mountinfo. */
  readonly mount: RegExp;
  readonly limitFiles: readonly string[];
  readonly usageFile: string;
  /** The keys of memory.stat that count reclaimable memory. `cache` and `file` would include tmpfs, which is not. */
  readonly reclaimableKeys: readonly string[];
}

/** On a hybrid system the memory controller is attached to v1, so v1 comes first. */
const CONTROLLERS: readonly Controller[] = [
  {
    membership: /^\d+:(?:[^:\n]*,)?memory(?:,[^:\n]*)?:(.*)$/m,
    mount: /^cgroup \S+ \S*\bmemory\b/,
    limitFiles: ['memory.limit_in_bytes'],
    usageFile: 'memory.usage_in_bytes',
    reclaimableKeys: ['total_active_file', 'total_inactive_file'],
  },
  {
    membership: /^0::(.*)$/m,
    mount: /^cgroup2 /,
    limitFiles: ['memory.max', 'memory.high'],
    usageFile: 'memory.current',
    reclaimableKeys: ['active_file', 'inactive_file', 'slab_reclaimable'],
  },
];

/** Returns '' for a file that is missing or unreadable, as many are in a container. */
export function readKernelFile(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The integer that follows `label` at the start of a line. */
export function findLabeledNumber(text: string, label: string): number | undefined {
  const match = new RegExp(`^${label}\\s+(\\d+)`, 'm').exec(text);
  return match ? Number(match[1]) : undefined;
}

/** mountinfo writes white space and backslashes in paths as octal escapes. */
function unescapePath(path: string): string {
  return path.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
}

/** The directories from the mount point down to the cgroup at `cgroupPath`. */
function listCgroupDirectories(controller: Controller, cgroupPath: string, mountInfo: string): string[] {
  for (const line of mountInfo.split('\n').toReversed()) {
    const [mountFields, fileSystemFields = ''] = line.split(' - ');
    if (!controller.mount.test(fileSystemFields)) continue;
    // A container may mount only a subtree of the hierarchy.
    const [mountRoot, mountPoint] = mountFields.split(' ').slice(3, 5).map(unescapePath);
    const segments = posix.relative(mountRoot, cgroupPath).split('/').filter(Boolean);
    if (segments[0] === '..' || !existsSync(join(mountPoint, ...segments))) continue;
    return [mountPoint, ...segments.map((_, index) => join(mountPoint, ...segments.slice(0, index + 1)))];
  }
  return [];
}

function readLimit(controller: Controller, directory: string): MemoryLimit | undefined {
  const readBytes = (name: string): number => parseInt(readKernelFile(join(directory, name)));
  const statistics = readKernelFile(join(directory, 'memory.stat'));
  const limits = [
    ...controller.limitFiles.map(readBytes),
    // In v1 this includes the ancestors above the mount point.
    findLabeledNumber(statistics, 'hierarchical_memory_limit') ?? NaN,
  ];
  // "No limit" is `max` in v2, and about 2^63 in v1.
  const limitBytes = Math.min(...limits.filter(Number.isSafeInteger));
  if (limitBytes === Infinity) return undefined;
  let usedBytes = readBytes(controller.usageFile) || 0;
  for (const key of controller.reclaimableKeys) usedBytes -= findLabeledNumber(statistics, key) ?? 0;
  // Unlike the path, the inode is the same in every cgroup namespace.
  const { dev, ino } = statSync(directory, { bigint: true });
  return { id: `cgroup:${dev}:${ino}`, availableBytes: Math.max(0, limitBytes - Math.max(0, usedBytes)) };
}

/** One entry for each limited cgroup that contains the process, outermost first. */
export function readCgroupLimits(procDirectory: string): MemoryLimit[] {
  const memberships = readKernelFile(join(procDirectory, 'cgroup'));
  for (const controller of CONTROLLERS) {
    const cgroupPath = controller.membership.exec(memberships)?.[1];
    if (cgroupPath === undefined) continue;
    const mountInfo = readKernelFile(join(procDirectory, 'mountinfo'));
    return listCgroupDirectories(controller, cgroupPath, mountInfo).flatMap(
      (directory) => readLimit(controller, directory) ?? [],
    );
  }
  return [];
}
