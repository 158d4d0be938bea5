// Body forces and sources. A force is kept as its work along each face's arm, and so meets the pressure as a
// difference between two cells: Mencinger and Žun (2007), "On the finite volume discretization of discontinuous body
// force field on collocated grid". Where the pressure can balance it, it then does so exactly.
import {
  computeSegmentMean,
  describePoint,
  Divergence,
  type Expression,
  type Fluid,
  InputError,
  type Point,
} from '@fluxloom/core';
import type { Network } from './network.js';

export class Sources {
  /** Along the arm of each face. */
  readonly work?: Float64Array;
  /** In the cell of each boundary face. */
  readonly wallForce?: Float64Array;
  /** For each cell, times its volume. */
  readonly mass?: Float64Array;
  readonly heat?: Float64Array;
  readonly driven: boolean;
  largestForce = 0;
  addedVolume = 0;
  /** The sum of the sizes of the cells' sources of heat. */
  heating = 0;
  private isReady = false;

  constructor(
    private readonly network: Network,
    private readonly fluid: Fluid,
  ) {
    const { machine, faces, inner, cells, dimension } = network;
    const { force, massSource, heat } = fluid;
    this.work = force && machine.allocate(faces).data;
    this.wallForce = force && machine.allocate(dimension * (faces - inner)).data;
    this.mass = massSource && machine.allocate(cells).data;
    this.heat = heat?.source && machine.allocate(cells).data;
    this.driven = [...(force ?? []), massSource, heat?.source].some((term) => term?.variables.has('t'));
  }

  evaluate(time: number): void {
    const { tables, volumes, dimension } = this.network;
    const { force, massSource, heat } = this.fluid;
    const checked =
      (term: Expression, option: string) =>
      (x: number, y: number, z: number): number => {
        const value = term(x, y, z, time);
        if (Number.isFinite(value)) return value;
        const fault = `the ${option} is ${value} at ${describePoint([x, y, z] as Point, dimension)}`;
        throw this.isReady ? new Divergence(fault) : new InputError(fault, ['equations', option]);
      };
    const fill = (into: Float64Array, at: (x: number, y: number, z: number) => number): void =>
      into.forEach(
        (_, c) =>
          (into[c] =
            volumes[c] * at(tables.centres[3 * c], tables.centres[3 * c + 1], tables.centres[3 * c + 2])),
      );
    if (massSource) fill(this.mass!, checked(massSource, 'massSource'));
    if (heat?.source) fill(this.heat!, checked(heat.source, 'heatSource'));
    if (force) this.evaluateForce(force.map((term) => checked(term, 'force')));
    this.addedVolume = this.mass?.reduce((a, b) => a + b) ?? 0;
    this.heating = this.heat?.reduce((sum, each) => sum + Math.abs(each), 0) ?? 0;
    this.isReady = true;
  }

  private evaluateForce(force: readonly ((x: number, y: number, z: number) => number)[]): void {
    const { tables, faces, inner, dimension, arms, owner, neighbour } = this.network;
    const { centres, periodicStart } = tables;
    this.largestForce = 0;
    for (let f = 0; f < faces; f++) {
      const [x, y, z] = centres.subarray(3 * owner[f], 3 * owner[f] + 3);
      const [dx, dy, dz = 0] = arms.subarray(dimension * f, dimension * (f + 1));
      this.work![f] = 0;
      force.forEach((term, a) => {
        const own = term(x, y, z);
        this.largestForce = Math.max(this.largestForce, Math.abs(own));
        if (f >= inner) this.wallForce![dimension * (f - inner) + a] = own;
        if (arms[dimension * f + a] === 0) return;
        const along = (s: number): number => term(x + s * dx, y + s * dy, z + s * dz);
        const far = 3 * neighbour[f];
        // The arms of periodic and boundary faces may leave the mesh, where the force need not be defined.
        const mean =
          f < periodicStart
            ? computeSegmentMean(along, own).mean
            : f < inner
              ? (own + term(centres[far], centres[far + 1], centres[far + 2])) / 2
              : own;
        this.work![f] += mean * arms[dimension * f + a];
      });
    }
  }
}
