// Loads an MPI library and identifies its ABI from the library itself, whatever its file name.
import { KernelError } from '../errors.js';
import { require } from './native.js';

type Koffi = typeof import('koffi');
type Library = ReturnType<Koffi['load']>;

/** The types and constants of mpi.h that differ between ABIs. */
export interface MpiAbi {
  readonly handleType: string;
  readonly commWorld: unknown;
  readonly double: unknown;
  readonly threadFunneled: number;
}

/** ABI version 1 of the MPI 5.0 standard. */
const STANDARD_ABI: MpiAbi = {
  handleType: 'intptr_t',
  commWorld: 0x101,
  double: 0x214,
  threadFunneled: 1024,
};
const MPICH_ABI: MpiAbi = { handleType: 'int', commWorld: 0x44000000, double: 0x4c00080b, threadFunneled: 1 };
/** The same value on Linux and macOS. */
const RTLD_NOW = 2;

export function findSymbol(library: Library, name: string): unknown {
  try {
    return library.symbol(name);
  } catch {
    return undefined;
  }
}

/** The major version of the standard ABI, or -1 if the library has another ABI. Allowed before MPI_Init. */
function getStandardAbiVersion(library: Library): number {
  if (!findSymbol(library, 'MPI_Abi_get_version')) return -1;
  const major = new Int32Array(1);
  library.func('int MPI_Abi_get_version(void *, void *)')(major, new Int32Array(1));
  return major[0];
}

function detectAbi(library: Library, name: string): MpiAbi {
  // First, because a library with the standard ABI may also export its implementation's symbols.
  const version = getStandardAbiVersion(library);
  if (version === 1) return STANDARD_ABI;
  if (version > 1)
    throw new KernelError(`${name} has MPI standard ABI version ${version}; expected version 1`);
  const commWorld = findSymbol(library, 'ompi_mpi_comm_world');
  if (commWorld)
    return { handleType: 'void *', commWorld, double: library.symbol('ompi_mpi_double'), threadFunneled: 1 };
  // The mpi.h of MPICH and its derivatives defines MPI_DUP_FN as this function.
  if (findSymbol(library, 'MPIR_Dup_fn')) return MPICH_ABI;
  throw new KernelError(
    `${name} has neither the Open MPI, the MPICH nor the MPI 5 standard ABI; set FLUXLOOM_MPI to a library that has one`,
  );
}

/**
 * koffi closes its libraries at exit, while Open MPI 5's memory hooks stay patched into libc, so the next munmap would
 * jump to unmapped code. A second reference that is never closed keeps the library mapped.
 */
function pinLibrary(koffi: Koffi, name: string): void {
  if (process.platform !== 'win32') koffi.load(null).func('void *dlopen(const char *, int)')(name, RTLD_NOW);
}

/** Loads the first of `candidates`, file names or paths, that the dynamic loader accepts. */
export function loadMpiLibrary(candidates: readonly string[]): {
  library: Library;
  name: string;
  abi: MpiAbi;
} {
  // UCX would otherwise patch mmap and install signal handlers while V8's threads use both.
  process.env.UCX_MEM_EVENTS ??= 'no';
  process.env.UCX_MEM_MMAP_HOOK_MODE ??= 'none';
  process.env.UCX_MEM_MALLOC_HOOKS ??= 'no';
  process.env.UCX_ERROR_SIGNALS ??= '';
  let firstErrorMessage = '';
  for (const name of candidates) {
    let library: Library;
    try {
      // Open MPI's components resolve its symbols in the global namespace.
      library = (require('koffi') as Koffi).load(name, { global: true });
    } catch (error) {
      firstErrorMessage ||= (error as Error).message.split('\n')[0];
      continue;
    }
    pinLibrary(require('koffi'), name);
    return { library, name, abi: detectAbi(library, name) };
  }
  throw new KernelError(
    `cannot load MPI as ${candidates.join(' or ')} (${firstErrorMessage}); set FLUXLOOM_MPI to the path of your launcher's library`,
  );
}
