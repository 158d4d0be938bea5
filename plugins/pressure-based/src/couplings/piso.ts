// Issa's sequence of one prediction and several corrections. The corrections take SIMPLEC's coefficient and a viscous
// part in place of his own, with which the steps blow up on a skewed mesh where diffusion is stiff.
import { coupling, roles, z } from '@fluxloom/core';
import { iterated, iterationOptions, iterationWiring } from './iterated.js';
import { Segregated } from './segregated.js';
import { share } from './simple.js';

/** What a linear solve leaves of its residual, if a later one corrects that, and if none does. */
const [ROUGH, FINAL] = [0.1, 1e-3];
const MAX_HEAT_PASSES = 10;

export const piso = coupling({
  name: 'piso',
  summary:
    'One implicit prediction and a few explicit corrections for each time step, with no outer iteration',
  citation:
    'Issa (1986), "Solution of the implicitly discretised fluid flow equations by operator-splitting"',
  options: z.object({
    correctors: z.int().min(2).max(20).default(2).describe('Corrections of the pressure in each step'),
    relaxation: share('Of the velocity, towards a steady state only; 0.9 by default'),
    acceleration: iterationOptions.acceleration,
    pseudoStep: iterationOptions.pseudoStep,
    tolerance: z
      .number()
      .positive()
      .default(1e-6)
      .describe('The residual of continuity at the end of each time step'),
  }),
  ...iterationWiring,
  create: (context) =>
    iterated(context, (system) => {
      const phases = new Segregated(system, context.use(roles.linearSolver), true);
      const { operations, workspace } = system;
      const isHeatLimited = Boolean(workspace.heat && workspace.limiterDissipation);
      const { correctors, relaxation = 0.9, tolerance } = context.options;
      return {
        iterations: 1000,
        isDirect: true,
        improve(state, iterate, target) {
          const { isSteady } = target;
          const past = {
            ...target,
            iterate,
            relaxation: isSteady ? relaxation : 1,
            leastRate: operations.leastRate(state),
          };
          const heat = phases.carryHeat(state, past, isSteady ? ROUGH : FINAL, isSteady);
          // A limiter is nonlinear, so one solve does not make the temperature bounded.
          for (
            let pass = 1, rest = heat;
            isHeatLimited && !isSteady && pass < MAX_HEAT_PASSES && rest > Math.max(tolerance, FINAL * heat);
            pass++
          )
            rest = phases.carryHeat(state, past, FINAL, false);
          phases.predictVelocity(state, past, isSteady ? ROUGH : FINAL, isSteady);
          phases.freezeMomentum();
          let residual = 0;
          for (let pass = 1; pass <= correctors; pass++) {
            if (pass > 1) phases.sweepVelocity(state, past);
            phases.findFluxes(state, past);
            const { momentum, continuity } = operations.survey(state);
            if (pass === 1) {
              residual = Math.max(momentum, continuity, heat);
              phases.preparePressure(past, true);
            }
            const isLast = pass === correctors && !isSteady;
            phases.correctPressure(
              state,
              isLast ? Math.max(1e-12, Math.min(ROUGH, tolerance / continuity)) : ROUGH,
              1,
            );
            if (!isSteady) phases.addViscousPressure(state);
          }
          return residual;
        },
      };
    }),
});
