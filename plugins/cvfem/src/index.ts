import { definePlugin, preset } from '@fluxloom/core';
import { triangleCavity } from './cavity.js';
import { CITATION, cvfem, limitedUpwinding, powerLaw } from './cvfem.js';

const wiring = preset({
  name: 'cvfem',
  summary: 'Control-volume finite elements with power-law upwinding, and a segregated iteration',
  citation: CITATION,
  case: { discretization: 'cvfem', upwinding: 'power-law', faceVelocity: 'picture', coupling: 'simplec' },
});

export default definePlugin({
  name: 'cvfem',
  provides: [cvfem, powerLaw, limitedUpwinding, triangleCavity, wiring],
  claims: () => import('./claims.js'),
});
