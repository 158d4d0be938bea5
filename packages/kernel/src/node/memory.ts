// How much memory this process may still allocate, alone or as one of several MPI ranks.
import { hash } from 'node:crypto';
import { freemem, hostname } from 'node:os';
import { join } from 'node:path';
import type { Ranks } from '../ranks.js';
import { findLabeledNumber, type MemoryLimit, readCgroupLimits, readKernelFile } from './cgroup.js';

const rankBudgets = new WeakMap<Ranks, number>();

/**
 * Identifies `name` on this host by a positive 48-bit integer, which ranks can exchange as a double.
 * Containers on one Linux host have different host names but the same boot ID.
 */
export function getHostScopedId(name: string): number {
  const host = readKernelFile('/proc/sys/kernel/random/boot_id') || hostname();
  return 1 + hash('sha256', `${host}\n${name}`, 'buffer').readUIntBE(0, 6);
}

/** What RLIMIT_DATA (`ulimit -d`) leaves. Each process has its own. */
function readDataLimitBytes(procDirectory: string): number {
  const limitBytes = findLabeledNumber(readKernelFile(join(procDirectory, 'limits')), 'Max data size');
  if (limitBytes === undefined) return Infinity;
  const usedKibibytes = findLabeledNumber(readKernelFile(join(procDirectory, 'status')), 'VmData:') ?? 0;
  return Math.max(0, limitBytes - 1024 * usedKibibytes);
}

function readSharedLimits(procDirectory: string): MemoryLimit[] {
  // On Linux, process.availableMemory() reads only the innermost cgroup and counts its page cache as used.
  const availableBytes = process.platform === 'linux' ? freemem() : process.availableMemory();
  return [{ id: 'host', availableBytes }, ...readCgroupLimits(procDirectory)];
}

/** Divides each limit equally among the ranks that it applies to, and returns the smallest quotient. Collective. */
export function divideLimits(limits: readonly MemoryLimit[], ranks: Ranks): number {
  const ids = limits.map(({ id }) => getHostScopedId(id));
  const paddedIds = Array.from({ length: ranks.max(ids.length) }, (_, index) => ids[index] ?? 0);
  const idsByRank = ranks.gather(paddedIds);
  const budgets = limits.map(({ availableBytes }, index) => {
    const rankCount = idsByRank.filter((rankIds) => rankIds.includes(ids[index])).length;
    return Math.floor(availableBytes / rankCount);
  });
  return Math.min(...budgets);
}

/**
 * The bytes that the host, the enclosing cgroups and RLIMIT_DATA leave to this process. With several `ranks` the first
 * call is collective, so all measure before any allocates. Later calls reuse its result, so a rank may make them alone.
 */
export function getFreeBytes(ranks?: Ranks, procDirectory = '/proc/self'): number {
  const dataLimitBytes = readDataLimitBytes(procDirectory);
  if (!ranks || ranks.size === 1)
    return Math.min(dataLimitBytes, ...readSharedLimits(procDirectory).map((limit) => limit.availableBytes));
  const budget = rankBudgets.get(ranks) ?? divideLimits(readSharedLimits(procDirectory), ranks);
  rankBudgets.set(ranks, budget);
  return Math.min(dataLimitBytes, budget);
}
