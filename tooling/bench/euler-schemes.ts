/** The schemes that peers/euler.c implements, as the keys of a case. */
export const BASELINE_SCHEMES = {
  discretization: { use: 'finite-volume', variables: 'primitive', positivity: true },
  reconstruction: { use: 'weno5', scaling: 'relative' },
  flux: 'hllc',
};

/** The same, as values of `--set`. */
export const BASELINE_SETTINGS: string[] = Object.entries(BASELINE_SCHEMES).map(
  ([key, value]) => `${key}=${JSON.stringify(value)}`,
);
