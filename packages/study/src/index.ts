export { compare, type Comparison, type Variation } from './compare.js';
export { converge, type Convergence, planConvergence } from './converge.js';
export {
  comparisonTable,
  convergenceTables,
  describeVerdict,
  formatNumber,
  headlineMetrics,
  type TextTable,
} from './tables.js';
export { type ClaimFilter, claimsOf, judge, type Verdict, verify } from './verify.js';
export {
  atResolution,
  errorMetricOf,
  type Lab,
  type Plan,
  SHORT_RUNS,
  type Trial,
  withSettings,
} from './trials.js';
export { type Analysis, analysisTables, analyze, type IntegratorAnalysis } from './analysis/analyze.js';
export { highFaces } from './analysis/dispersion.js';
export { growthOf } from './analysis/stability.js';
export { ordinaryStepper } from './analysis/ordinary.js';
export { orderConditions, stepErrors } from './analysis/trees.js';
export { cheapest, type FinishedRun, flatRows, rowsOf, type StudyRow, studyTable } from './outcome.js';
export { type PlannedRun, planStudy, readStudy, type Study } from './plan.js';
export { bibtex } from './bibtex.js';
export { latexTable, markdownTable, verdictTable, verificationPage } from './print.js';
