import { type CaseData, type Claim, ratioOf } from '@fluxloom/core';

const SOURCE = 'Teschner, Könözsy and Jenkins (2019)';
const SCHEMES = ['ad', 'no-cb', 'scb', 'mcb', 'rusanov', 'rusanov-mcb'];

/** The largest error in u, in percent of the lid's speed: table 1 under AC, and table 2 under FSAC-PP. */
const ERRORS = {
  100: [
    [0.42, 0.41, 0.62, 0.45, 0.67, 0.67],
    [0.55, 0.57, 0.49, 0.72, 0.52, 0.71],
  ],
  1000: [
    [1.45, 1.84, 6.53, 1.55, 6.49, 6.49],
    [7.81, 10.98, 6.33, 7.75, 5.23, 5.2],
  ],
};
/** Ghia's own values are off by about this much. */
const SLACK = 0.5;

// All three couplings have one steady state here, so the quickest finds it.
const errors = Object.entries(ERRORS).flatMap(([reynolds, [first, second]]) =>
  SCHEMES.map((scheme, k): Claim => ({
    name: `${scheme}: largest error in u against Ghia at Re ${reynolds}, in percent, by implicit-ac`,
    source: `${SOURCE}, table 1; table 2 has ${second[k]}`,
    cases: [
      {
        problem: { use: 'ghia-cavity', reynolds: Number(reynolds) },
        preset: { use: 'mcb', scheme },
        coupling: 'implicit-ac',
        stop: { residual: 1e-3 },
      },
    ],
    metric: ([{ summary }]) => 100 * summary.metrics['reference.linf.u'],
    expected: first[k],
    tolerance: { atMost: first[k] + SLACK },
    effort: 'full',
  })),
);

const underBoth = (data: CaseData, options?: object): CaseData[] =>
  ['ac', 'fsac-pp'].map((use) => ({ ...data, coupling: { use, ...options } }));

const vortices = (cells: number): CaseData => ({
  problem: 'taylor-green',
  preset: { use: 'mcb', scheme: 'rusanov' },
  mesh: { cells: [cells, cells] },
  integrator: { dt: 2 / cells },
  stop: { steps: 6 },
});

const claims: Claim[] = [
  ...errors,
  {
    name: 'iterations of ac over those of fsac-pp, cavity at Re 100 on 128²',
    source: `${SOURCE}, tables 1 and 2, Rusanov`,
    // The paper's test of convergence: the divergence falls by eight orders. A run continues past that until its
    // solution has settled, so the iterations are counted in its history.
    cases: underBoth(
      { problem: 'ghia-cavity', preset: { use: 'mcb', scheme: 'rusanov' }, stop: { residual: 1e-8 } },
      { steadyResidual: 'divergence' },
    ),
    metric: ratioOf(
      ({ history }) => history.find(({ residual }) => residual! > 0 && residual! <= 1e-8)!.step,
    ),
    expected: 4.7,
    tolerance: { atLeast: 3 },
    effort: 'full',
  },
  ...(
    [
      [24, 'quick'],
      [64, 'full'],
    ] as const
  ).map(([cells, effort]): Claim => ({
    name: `iterations in a time step of ac over those of fsac-pp, Taylor-Green on ${cells}²`,
    source: `${SOURCE}, table 7, Rusanov, on 64²`,
    cases: underBoth(vortices(cells)),
    metric: ratioOf('inner.iterations'),
    expected: 28,
    tolerance: { atLeast: 5 },
    effort,
  })),
];

export default claims;
