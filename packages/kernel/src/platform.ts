import type { Artifact, TapeRunner } from './emit/tape.js';
import type { Ranks } from './ranks.js';

/** What a machine needs from its surroundings for native code and threads. A browser has neither. */
export interface Platform {
  /** If several processes share the solve. */
  readonly ranks?: Ranks;
  readonly native?: {
    /** Why native code cannot run here, if it cannot. */
    obstacle(): string | undefined;
    /** Compiles C, and returns the path of the library. */
    compile(source: string): string;
    open(path: string, memory: WebAssembly.Memory): TapeRunner;
  };
  /** The WebAssembly of a text, from a cache or else from `assemble`. */
  cachedModule?(text: string, assemble: () => Uint8Array): Uint8Array;
  /** The bytes that this process may still allocate. `ranks` on one host divide its memory among them. */
  freeBytes?(ranks?: Ranks): number;
  startWorkers?(count: number, memory: WebAssembly.Memory): Promise<Workers>;
}

/** Words `at` up to `end` of a tape. */
export type Span = readonly [at: number, end: number];

export interface Workers {
  /** Sets worker k going on `spans[k]`. */
  begin(artifact: Artifact, spans: readonly Span[], bases: number): void;
  /** Blocks until all have finished. */
  join(): void;
  stop(): Promise<void>;
}
