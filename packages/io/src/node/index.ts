export { type Checkpoint, encodeCheckpoint, readCheckpoint } from './checkpoint.js';
export { claimDirectory, DEFAULT_DIRECTORY, type DirectoryRequest, LockedDirectory } from './claim.js';
export { computeDigest, computeMeshDigest } from './digest.js';
export { listDirectory, OutputDirectory, removeIfEmpty } from './directory.js';
export { recordInputFile } from './input-files.js';
export { readStoredJson } from './json.js';
export { RepeatableDirectory, RUNS_DIRECTORY } from './output-log.js';
export { inlineFiles, readCase, withMeshBytes } from './read.js';
export { listRunOutputs, RunDirectory } from './run-directory.js';
export { CHECKPOINT, listRunFiles } from './run-files.js';
export {
  describePluginChange,
  getPluginDigests,
  type PluginDigests,
  type PluginFiles,
} from './run-identity.js';
