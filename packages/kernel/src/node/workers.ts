// Worker threads that run spans of tape. A phase can take microseconds, so threads meet through atomics, and
// spin for a moment before they sleep.
import { once } from 'node:events';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type Artifact, instantiate, type TapeRunner } from '../emit/tape.js';
import { KernelError } from '../errors.js';
import type { Workers } from '../platform.js';
import { openLibrary, require } from './native.js';

/** Indices into the control block. The two counters have a cache line each. */
const CONTROL = { round: 0, finished: 16, failed: 32, artifact: 33, bases: 34, spans: 35 };

interface Setup {
  readonly control: Int32Array;
  readonly at: typeof CONTROL;
  readonly index: number;
  readonly memory: WebAssembly.Memory;
  readonly port: MessagePort;
  readonly koffiPath?: string;
}

function awaitChange(control: Int32Array, index: number, from: number): void {
  for (let spin = 0; Atomics.load(control, index) === from; spin++) {
    if (spin > 100_000) Atomics.wait(control, index, from);
  }
}

/** A worker's whole life. It is started from this function's text, and gets its helpers as arguments. */
function work(
  load: NodeJS.Require,
  wait: typeof awaitChange,
  start: typeof instantiate,
  open: typeof openLibrary,
): void {
  const threads = load('node:worker_threads') as typeof import('node:worker_threads');
  const { control, at, index, memory, port, koffiPath } = threads.workerData as Setup;
  const runners: TapeRunner[] = [];
  threads.parentPort!.postMessage('ready');
  for (let round = 0; ; round = (round + 1) | 0) {
    wait(control, at.round, round);
    try {
      while (runners.length <= control[at.artifact]) {
        const artifact = threads.receiveMessageOnPort(port)!.message as Artifact;
        runners.push(start(artifact, memory, (path) => open(load(koffiPath!), path, memory)));
      }
      runners[control[at.artifact]](
        control[at.spans + 2 * index],
        control[at.spans + 2 * index + 1],
        control[at.bases],
      );
    } catch (error) {
      port.postMessage(String(error));
      Atomics.store(control, at.failed, 1);
    }
    Atomics.add(control, at.finished, 1);
    Atomics.notify(control, at.finished);
  }
}

export async function startWorkers(count: number, memory: WebAssembly.Memory): Promise<Workers> {
  const control = new Int32Array(new SharedArrayBuffer(4 * (CONTROL.spans + 2 * count)));
  const source = `(${work})(require, ${awaitChange}, ${instantiate}, ${openLibrary})`;
  const pool = Array.from({ length: count }, (_, index) => {
    const { port1, port2 } = new MessageChannel();
    const workerData: Setup = { control, at: CONTROL, index, memory, port: port2, koffiPath: findKoffi() };
    return {
      port: port1,
      worker: new Worker(source, { eval: true, execArgv: [], workerData, transferList: [port2] }),
    };
  });
  const stop = async (): Promise<void> => {
    for (const { port } of pool) port.close();
    await Promise.all(pool.map(({ worker }) => worker.terminate()));
  };
  await Promise.all(pool.map(({ worker }) => once(worker, 'message'))).catch(async (error: Error) => {
    await stop();
    throw new KernelError(`a worker thread did not start: ${error.message}`);
  });
  const sent: Artifact[] = [];
  return {
    stop,
    begin(artifact, spans, bases) {
      if (!sent.includes(artifact)) {
        sent.push(artifact);
        for (const { port } of pool) port.postMessage(artifact);
      }
      control[CONTROL.artifact] = sent.indexOf(artifact);
      control[CONTROL.bases] = bases;
      for (let k = 0; k < count; k++) control.set(spans[k] ?? [0, 0], CONTROL.spans + 2 * k);
      Atomics.store(control, CONTROL.finished, 0);
      Atomics.add(control, CONTROL.round, 1);
      Atomics.notify(control, CONTROL.round);
    },
    join() {
      for (let done; (done = Atomics.load(control, CONTROL.finished)) < count;)
        awaitChange(control, CONTROL.finished, done);
      if (control[CONTROL.failed]) {
        const reasons = pool.flatMap(({ port }) => receiveMessageOnPort(port)?.message ?? []);
        throw new KernelError(`a worker thread failed: ${reasons.join('; ')}`);
      }
    },
  };
}

function findKoffi(): string | undefined {
  try {
    return require.resolve('koffi');
  } catch {
    return undefined;
  }
}
