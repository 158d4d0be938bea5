// The entry for browsers: WebAssembly or JavaScript, on one thread, and no files.
import { type Compose, composer } from './compose.js';

export * from './api.js';
export const compose: Compose = composer({}, (data) => data);
