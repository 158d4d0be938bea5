import { emitC } from './emit/c.js';
import { emitJavaScript } from './emit/javascript.js';
import { type Artifact, instantiate, type TapeRunner } from './emit/tape.js';
import { emitWasm, MOST_PAGES } from './emit/wasm.js';
import { KernelError } from './errors.js';
import { fuse, inspect, type Loop } from './loop.js';
import { runPlain } from './plain.js';
import type { Platform, Span, Workers } from './platform.js';
import { ALONE, type Ranks } from './ranks.js';
import { type Block, type Call, Gather, type View } from './view.js';

export type Backend = 'native' | 'wasm' | 'js';

/** Calls that run in order. */
export type Task = Iterable<Call>;
/** Tasks that may run at the same time, at most one for each thread. */
export type Phase = readonly Task[];

export interface Program {
  /** Runs the phases in order, with these blocks in the slots. */
  run(...blocks: Block[]): void;
}

interface Compiled {
  readonly artifact: Artifact;
  readonly run: TapeRunner;
}

/** The loops of the programs that were defined between two compilations. */
interface Batch {
  readonly loops: Loop[];
  readonly indexByText: Map<string, number>;
  readonly traces: Map<object, Map<string, { index: number; views: readonly number[] }>>;
  readonly compiled: Partial<Record<Backend, Compiled>>;
}

const PAGE_DOUBLES = 8192;
const CACHE_LINE_DOUBLES = 8;
/** 8 GiB: a tape's words are numbered in 31 bits. */
const LARGE_PAGES = 2 * MOST_PAGES - 1;
const MOST_SLOTS = 64;

function sharedMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  } catch {
    throw new KernelError(
      'a solver reserves about 10 GiB of addresses, which takes no memory, and that was refused; lift any limit from ulimit -v',
    );
  }
}

/** One memory, and the programs that run over it on any back end. Machines share nothing. */
export class Machine {
  /** May change between runs. */
  backend: Backend = 'js';
  /** Time spent fusing and compiling, which a caller may want to keep out of its timings. */
  compileSeconds = 0;

  /** Whether an allocation was refused for want of addresses. */
  isFull = false;

  readonly memory: WebAssembly.Memory;
  private readonly freeBytes: number;
  private used = 0;
  private readonly batches: Batch[] = [];
  private hasPlainCalls = false;
  private workers?: Workers;

  constructor(
    /** The most tasks that a phase may have. */
    readonly threads = 1,
    private readonly platform: Platform = {},
    /** A large memory is a plain buffer, which native code and JavaScript can use, and WebAssembly cannot. */
    readonly size: 'usual' | 'large' = 'usual',
  ) {
    this.freeBytes = platform.freeBytes?.(platform.ranks) ?? Infinity;
    this.memory =
      size === 'usual'
        ? sharedMemory()
        : ({
            buffer: new SharedArrayBuffer(
              8 * PAGE_DOUBLES * Math.min(LARGE_PAGES, Math.ceil(this.freeBytes / (8 * PAGE_DOUBLES))),
            ),
          } as unknown as WebAssembly.Memory);
  }

  /** The processes that share the solve: one, unless it runs under MPI. */
  get ranks(): Ranks {
    return this.platform.ranks ?? ALONE;
  }

  /** How many threads the programs defined so far run on. */
  get usableThreads(): number {
    return this.hasPlainCalls || !this.platform.startWorkers ? 1 : this.threads;
  }

  get allocatedBytes(): number {
    return 8 * this.used;
  }

  /** Why a back end cannot run here, if it cannot. */
  obstacle(backend: Backend): string | undefined {
    if (backend === 'native') return this.platform.native ? this.platform.native.obstacle() : 'it needs Node';
    if (backend === 'js') return undefined;
    if (this.size === 'large') return 'it cannot address more than 4 GiB';
    try {
      emitWasm(
        [
          {
            streams: [],
            stores: [],
            code: [{ op: 'constant', args: [], detail: 0, isTruth: false, varies: false }],
          },
        ],
        this.platform.cachedModule,
      );
      return undefined;
    } catch {
      return 'this JavaScript engine lacks WebAssembly SIMD';
    }
  }

  /** Refuses, as `allocate` would, if so many more numbers do not fit. So a solver can fail before its set-up. */
  checkRoom(length: number): void {
    this.roomFor(length);
  }

  private roomFor(length: number): { end: number; pages: number } {
    const end = this.used + Math.ceil(length / CACHE_LINE_DOUBLES) * CACHE_LINE_DOUBLES;
    // One more line, because the last vector of a row may be read whole.
    const pages = Math.ceil((end + CACHE_LINE_DOUBLES) / PAGE_DOUBLES);
    const gibibytes = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GiB`;
    if (8 * PAGE_DOUBLES * pages > this.freeBytes)
      throw new KernelError(
        `this needs at least ${gibibytes(8 * end)} of memory, and ${gibibytes(this.freeBytes)} is free${this.ranks.size > 1 ? ' for this rank' : ''}; use fewer cells`,
      );
    this.isFull = pages > (this.size === 'usual' ? MOST_PAGES : LARGE_PAGES);
    if (this.isFull)
      throw new KernelError(
        `this needs at least ${gibibytes(8 * end)} of memory, and a solver can address 4 GiB, or 8 GiB as native code; use fewer cells`,
      );
    return { end, pages };
  }

  /** A block of zeros that starts on a cache line and lives as long as the machine. */
  allocate(length: number): Block {
    const [start, { end, pages }] = [this.used, this.roomFor(length)];
    const have = this.memory.buffer.byteLength / (8 * PAGE_DOUBLES);
    if (pages > have) this.memory.grow(pages - have);
    this.used = end;
    return { start, data: new Float64Array(this.memory.buffer, 8 * start, length) };
  }

  /** A block that holds a copy of `values`. */
  store(values: ArrayLike<number>): Block {
    const block = this.allocate(values.length);
    block.data.set(values);
    return block;
  }

  /** Fuses the calls now, so that a kernel's faults show at once. Compiling waits for the first run. */
  program(phases: readonly Phase[]): Program {
    if (phases.some((phase) => phase.length > this.threads))
      throw new KernelError('a phase has more tasks than threads');
    const started = performance.now();
    const batch = this.openBatch();
    const tapes = phases.map((phase) => phase.map((task) => this.record(task, batch)));
    const bases = this.words(new Array<number>(1 + MOST_SLOTS).fill(0));
    this.compileSeconds += (performance.now() - started) / 1000;
    const spans = tapes.map((phase) =>
      phase.length > 1 && phase.every((task) => task.length === 1 && Array.isArray(task[0]))
        ? (phase.flat() as Span[])
        : undefined,
    );
    return {
      run: (...blocks) => {
        const { artifact, run } = this.compiled(batch);
        for (let k = 0; k < blocks.length; k++) bases.data[1 + k] = blocks[k].start;
        tapes.forEach((phase, p) => {
          const parallel = spans[p];
          if (this.workers && parallel) {
            this.workers.begin(artifact, parallel.slice(1), bases.at);
            run(...parallel[0], bases.at);
            return this.workers.join();
          }
          for (const task of phase) {
            for (const step of task) {
              if ('kernel' in step) runPlain(step, blocks);
              else run(step[0], step[1], bases.at);
            }
          }
        });
      },
    };
  }

  /** Compiles the programs defined so far for the present back end. */
  compile(): void {
    for (const batch of this.batches) this.compiled(batch);
  }

  /** Keeps the other threads at hand while `work` runs. Outside of this, programs run on the calling thread. */
  async running<T>(work: () => Promise<T>): Promise<T> {
    if (this.usableThreads > 1)
      this.workers = await this.platform.startWorkers?.(this.threads - 1, this.memory);
    try {
      return await work();
    } finally {
      const { workers } = this;
      this.workers = undefined;
      await workers?.stop();
    }
  }

  private openBatch(): Batch {
    const last = this.batches.at(-1);
    if (last && Object.keys(last.compiled).length === 0) return last;
    this.batches.push({ loops: [], indexByText: new Map(), traces: new Map(), compiled: {} });
    return this.batches.at(-1)!;
  }

  /** Writes a task to tape. Plain calls stay as they are, between the spans. */
  private record(task: Task, batch: Batch): (Span | Call)[] {
    const steps: (Span | Call)[] = [];
    let words: number[] = [];
    const endSpan = (): void => {
      const { at } = this.words(words);
      steps.push([at, at + words.length]);
      words = [];
    };
    for (const call of task) {
      if (call.counts.some((count) => count <= 0)) continue;
      if (call.fused) {
        const { index, views } = this.loopOf(call, batch);
        words.push(index, ...call.counts);
        for (const view of views) {
          const { base, offset } = view;
          const strides = view instanceof Gather ? [view.indices.byteOffset / 4, 0, 0] : view.strides;
          words.push(
            'data' in base ? 0 : 1 + base.index,
            'data' in base ? base.start + offset : offset,
            ...strides,
          );
        }
      } else {
        endSpan();
        steps.push(call);
        this.hasPlainCalls = true;
      }
    }
    endSpan();
    return steps;
  }

  private loopOf(call: Call, { loops, indexByText, traces }: Batch): { index: number; views: View[] } {
    const { signature, views } = inspect(call);
    if (!traces.has(call.kernel)) traces.set(call.kernel, new Map());
    let trace = traces.get(call.kernel)!.get(signature);
    if (!trace) {
      const { loop, views: used } = fuse(call);
      const text = JSON.stringify(loop);
      if (!indexByText.has(text)) indexByText.set(text, loops.push(loop) - 1);
      traces.get(call.kernel)!.set(signature, (trace = { index: indexByText.get(text)!, views: used }));
    }
    const streams = trace.views.map((k) => views[k]);
    for (const view of streams) checkBounds(view, call);
    return { index: trace.index, views: streams };
  }

  private words(values: readonly number[]): { at: number; data: Int32Array } {
    const { start } = this.allocate(Math.ceil(values.length / 2));
    const data = new Int32Array(this.memory.buffer, 8 * start, values.length);
    data.set(values);
    return { at: 2 * start, data };
  }

  private compiled(batch: Batch): Compiled {
    return (batch.compiled[this.backend] ??= this.build(batch.loops));
  }

  private build(loops: readonly Loop[]): Compiled {
    const started = performance.now();
    const { backend, platform } = this;
    const obstacle = backend === 'native' && this.obstacle(backend);
    if (obstacle) throw new KernelError(`the native back end is not available: ${obstacle}`);
    const artifact: Artifact =
      backend === 'js' || loops.length === 0
        ? { backend: 'js', source: emitJavaScript(loops) }
        : backend === 'wasm'
          ? { backend, module: emitWasm(loops, platform.cachedModule) }
          : { backend, library: platform.native!.compile(emitC(loops)) };
    const run = instantiate(artifact, this.memory, platform.native?.open);
    this.compileSeconds += (performance.now() - started) / 1000;
    return { artifact, run };
  }
}

const reaches = new WeakMap<Int32Array, [number, number]>();

/** The lowest and the highest of a gather's indices. */
function reachOf(indices: Int32Array, count: number): [number, number] {
  if (indices.length < count || indices.buffer[Symbol.toStringTag] !== 'SharedArrayBuffer')
    throw new KernelError(`a gather needs ${count} indices in the machine's memory`);
  if (!reaches.has(indices))
    reaches.set(indices, [
      indices.reduce((a, b) => Math.min(a, b)),
      indices.reduce((a, b) => Math.max(a, b)),
    ]);
  return reaches.get(indices)!;
}

/** Native code checks no index, so a view on a known block is checked here, once. */
function checkBounds(view: View, { counts }: Call): void {
  const { base, offset, strides } = view;
  const [lowest, highest] = view instanceof Gather ? reachOf(view.indices, counts[0]) : [0, 0];
  if (!('data' in base)) {
    if (base.index >= MOST_SLOTS) throw new KernelError(`a program may have at most ${MOST_SLOTS} slots`);
    return;
  }
  let [first, last] = [offset + lowest, offset + highest];
  strides.forEach((stride, axis) => {
    if (stride < 0) first += stride * (counts[axis] - 1);
    else last += stride * (counts[axis] - 1);
  });
  if (!(first >= 0 && last < base.data.length)) {
    throw new KernelError(`a view reaches items ${first} to ${last} of a block of ${base.data.length}`);
  }
}
