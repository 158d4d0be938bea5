// The communicator MPI_COMM_WORLD of the system's MPI library.
import { type Message, Ranks } from '../ranks.js';
import { loadMpiLibrary, type MpiAbi } from './mpi-library.js';

type Routine = (...args: unknown[]) => void;

const FAILURE_TAG = 32_000;
const FAILURE_TIMEOUT_MS = 3000;
/** At least the size of MPI_Status and MPI_Request in every supported ABI. */
const HANDLE_BYTES = 32;

export class Mpi extends Ranks {
  readonly rank: number;
  readonly size: number;
  /** The candidate that was loaded. */
  readonly libraryName: string;
  /** Incremented before and after each blocking call, so another thread can tell that one call does not return. */
  readonly blockingCallCounter = new Int32Array(new SharedArrayBuffer(4));
  private readonly abi: MpiAbi;
  private readonly mpi: Record<string, Routine>;
  private readonly status = new Uint8Array(HANDLE_BYTES);
  private readonly buffers: Float64Array[] = [];
  private readonly requestPool: Uint8Array[] = [];
  private partialFailure?: { all: false; first: boolean };

  /** Initializes the first of `candidates` that loads. An error inside MPI aborts all ranks. */
  constructor(candidates: readonly string[]) {
    super();
    const { library, name, abi } = loadMpiLibrary(candidates);
    this.libraryName = name;
    this.abi = abi;
    const handle = abi.handleType;
    const transfer = `void *, int, ${handle}, int, int, ${handle}, void *`;
    const signatures = {
      Init_thread: 'void *, void *, int, void *',
      Comm_rank: `${handle}, void *`,
      Comm_size: `${handle}, void *`,
      Allgather: `void *, int, ${handle}, void *, int, ${handle}, ${handle}`,
      Isend: transfer,
      Irecv: transfer,
      Wait: 'void *, void *',
      Test: 'void *, void *, void *',
      Abort: `${handle}, int`,
      Finalize: '',
    };
    this.mpi = Object.fromEntries(
      Object.entries(signatures).map(([name, args]) => [name, library.func(`int MPI_${name}(${args})`)]),
    );
    const output = new Int32Array(1);
    this.mpi.Init_thread(null, null, abi.threadFunneled, output);
    this.mpi.Comm_rank(abi.commWorld, output);
    this.rank = output[0];
    this.mpi.Comm_size(abi.commWorld, output);
    this.size = output[0];
  }

  gather(values: readonly number[]): number[][] {
    const { double, commWorld } = this.abi;
    const count = values.length;
    const sendBuffer = this.getBuffer(0, count);
    const receiveBuffer = this.getBuffer(1, count * this.size);
    sendBuffer.set(values);
    this.blockingCallCounter[0]++;
    this.mpi.Allgather(sendBuffer, count, double, receiveBuffer, count, double, commWorld);
    this.blockingCallCounter[0]++;
    return Array.from({ length: this.size }, (_, rank) =>
      values.map((_, index) => receiveBuffer[rank * count + index]),
    );
  }

  exchange(sends: readonly Message[], receives: readonly Message[]): () => void {
    const requests = [...this.startTransfers('Irecv', receives), ...this.startTransfers('Isend', sends)];
    return () => {
      this.blockingCallCounter[0]++;
      for (const request of requests) this.mpi.Wait(request, this.status);
      this.blockingCallCounter[0]++;
      this.requestPool.push(...requests);
    };
  }

  synchronizeFailure(): { all: boolean; first: boolean } {
    if (this.partialFailure) return this.partialFailure;
    const peers = [...Array(this.size).keys()].filter((peer) => peer !== this.rank);
    const messages = peers.map((peer) => ({ peer, tag: FAILURE_TAG, data: new Float64Array(0) }));
    const requests = this.startTransfers('Irecv', messages);
    const waitForSends = this.exchange(messages, []);
    const isComplete = new Int32Array(1);
    const sleepCell = new Int32Array(new SharedArrayBuffer(4));
    for (const deadline = performance.now() + FAILURE_TIMEOUT_MS; ; Atomics.wait(sleepCell, 0, 0, 2)) {
      const failedPeers = peers.filter((_, index) => {
        this.mpi.Test(requests[index], isComplete, this.status);
        return isComplete[0] !== 0;
      });
      const first = failedPeers.every((peer) => peer > this.rank);
      if (failedPeers.length === peers.length) {
        waitForSends();
        return { all: true, first };
      }
      if (performance.now() > deadline) return (this.partialFailure = { all: false, first });
    }
  }

  finish(): void {
    this.mpi.Finalize();
  }

  /** Ends every rank. */
  abort(status: number): void {
    this.mpi.Abort(this.abi.commWorld, status);
  }

  private getBuffer(index: number, minLength: number): Float64Array {
    if (!(this.buffers[index]?.length >= minLength)) this.buffers[index] = new Float64Array(minLength + 64);
    return this.buffers[index];
  }

  private startTransfers(routine: 'Isend' | 'Irecv', messages: readonly Message[]): Uint8Array[] {
    return messages.map(({ peer, tag, data }) => {
      const request = this.requestPool.pop() ?? new Uint8Array(HANDLE_BYTES);
      this.mpi[routine](data, data.length, this.abi.double, peer, tag, this.abi.commWorld, request);
      return request;
    });
  }
}
