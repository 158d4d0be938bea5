// Other processes, as Linux's /proc shows them. Nothing is found on other systems.
import { readFileSync, readlinkSync } from 'node:fs';

export interface ProcessStatus {
  readonly parentPid: number;
  readonly processGroup: number;
  readonly hasTerminal: boolean;
  /** Bit n - 1 is set if signal n is ignored. */
  readonly ignoredSignals: bigint;
}

function readProcessFile(pid: number, name: string): string | undefined {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return undefined;
  }
}

export function readProcessStatus(pid: number): ProcessStatus | undefined {
  const text = readProcessFile(pid, 'stat');
  if (!text) return undefined;
  // The second field is the name in parentheses, which may itself contain spaces and parentheses.
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  const getField = (numberInManual: number): string => fields[numberInManual - 3];
  return {
    parentPid: Number(getField(4)),
    processGroup: Number(getField(5)),
    hasTerminal: getField(7) !== '0',
    ignoredSignals: BigInt(getField(33)),
  };
}

export function readCommandLine(pid: number): string | undefined {
  return readProcessFile(pid, 'cmdline');
}

export function readExecutablePath(pid: number): string | undefined {
  try {
    return readlinkSync(`/proc/${pid}/exe`);
  } catch {
    return undefined;
  }
}

/** The parent, its parent, and so on. */
export function listAncestorPids(): number[] {
  const pids: number[] = [];
  for (let pid = process.ppid; pid > 0; pid = readProcessStatus(pid)?.parentPid ?? 0) pids.push(pid);
  return pids;
}
