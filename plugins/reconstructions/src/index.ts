import { definePlugin } from '@fluxloom/core';
import { boundedCentral } from './bounded-central.js';
import { eno } from './eno.js';
import { central, constant } from './linear.js';
import { muscl } from './muscl.js';
import { weno3, weno7 } from './weno.js';
import { teno5, weno5, wenoZ } from './weno5.js';

export default definePlugin({
  name: 'reconstructions',
  provides: [weno5, constant, central, muscl, eno, weno3, weno7, wenoZ, teno5, boundedCentral],
});
