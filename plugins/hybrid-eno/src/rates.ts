// Sections 3.4 and 4 of the paper: ENO where the grid is at its finest, and upwind differences of the split flux
// elsewhere. The paper writes u_t = +f_x, so its stencils are the mirror images of those for a wave to the right here.
import { computeBalancedFraction, computeSourceSpectralRadius, type Context, roles } from '@fluxloom/core';
import { bind, call } from '@fluxloom/kernel';
import { Layout } from '@fluxloom/plugin-cartesian';
import { Batch, computePotentialDrops, Exterior, frameOf, splitting } from '@fluxloom/plugin-conservative';
import type { PointGrid } from './grid.js';
import { weightsAt, WeightTable } from './weights.js';

/** What `decode` leaves for each point, after the primitive fields and the fluxes. */
const EXTRAS = { slowest: 0, fastest: 1, size: 2 };

export class Rates {
  readonly exterior: Exterior;
  /** A plane has one number for each point of the mesh, and each ghost. */
  readonly plane: number;
  /** Planes: primitive fields, fluxes, sources and `EXTRAS`. The size is negative for a state that is not physical. */
  readonly decoded: Float64Array;
  /** The largest wave speed. */
  speed = 0;
  /** The maximum spectral radius of the source's Jacobian. */
  sourceRate = 0;
  /** How many points took ENO last time. */
  enoPoints = 0;

  private readonly size: number;
  private readonly spacing: number;
  private readonly decoding: Batch<'state' | 'results'>;
  private readonly faces: Batch<'conserved' | 'fluxes' | 'speeds' | 'states' | 'drops' | 'flux'>;
  /** Under gravity: the potential drop of each point of the mesh, and of each ghost. */
  private readonly potentialDrops?: Float64Array;
  /** By the point on its low side: the flux through a face. */
  private readonly faceFluxes: Float64Array;
  private readonly requestedFaces: Int32Array;
  private readonly reach: number;
  private readonly table: WeightTable;

  constructor(
    context: Context<unknown>,
    private readonly grid: PointGrid,
    private readonly order: number,
    byWaves: boolean,
  ) {
    const { machine, use } = context;
    const [equations, reconstruction] = [use(roles.equations), use(roles.reconstruction)];
    const { physics } = frameOf(equations, 1, 0);
    const size = (this.size = equations.conserved.length);
    const width = 2 * (this.reach = reconstruction.radius + 1);
    this.spacing = use(roles.mesh).axes![0].widths[0];
    this.exterior = new Exterior(context);
    this.plane = grid.length + 2 * grid.margin;
    this.decoded = new Float64Array((3 * size + 3) * this.plane);
    this.faceFluxes = new Float64Array(size * this.plane);
    this.requestedFaces = new Int32Array(this.plane);
    const decode = bind(
      ({ physics, computeSourceSpectralRadius }) =>
        (q: number[]) => {
          const state = physics.toPrimitive(q);
          const magnitude = physics.admissible(state)
            ? q.reduce((sum, value) => sum + Math.abs(value), 0)
            : -1;
          return [
            ...state,
            ...physics.flux(state),
            ...(physics.source?.(state) ?? q.map(() => 0)),
            ...physics.speeds(state),
            magnitude,
            computeSourceSpectralRadius(physics, q),
          ];
        },
      { physics, computeSourceSpectralRadius },
    );
    this.decoding = new Batch(
      machine,
      { state: size, results: 3 * size + 4 },
      (counts, { state, results }) => [call(decode, counts, [state], results)],
    );
    const { hydrostatics, gravity, sides } = this.exterior;
    if (hydrostatics) {
      const layout = new Layout([grid.length, 1, 1], 1, grid.margin);
      const box = { axes: use(roles.mesh).axes!, origin: [0], counts: layout.counts };
      this.potentialDrops = computePotentialDrops(layout, box, sides[0], gravity[0]).subarray(
        layout.origin - grid.margin,
      );
    }
    const { atFace } = splitting(reconstruction, physics, byWaves, hydrostatics);
    this.faces = new Batch(
      machine,
      {
        conserved: width * size,
        fluxes: width * size,
        speeds: width,
        states: width * size,
        drops: width,
        flux: size,
      },
      (counts, { conserved, fluxes, speeds, states, drops, flux }) => [
        call(
          atFace,
          counts,
          [
            Batch.split(conserved, size),
            Batch.split(fluxes, size),
            speeds,
            speeds.map(() => 1 / grid.length),
            Batch.split(states, size)[this.reach - 1],
            Batch.split(states, size)[this.reach],
            undefined,
            hydrostatics && { states: Batch.split(states, size), drops },
          ],
          flux,
        ),
      ],
    );
    // The halves (f ± αq)/2 lean opposite ways. Summed, the weights of f come first, and then those of αq.
    this.table = new WeightTable((points) => {
      const [rightward, leftward] = [
        [...weightsAt(points.slice(0, -1), 'slope'), 0],
        [0, ...weightsAt(points.slice(1), 'slope')],
      ];
      return [1, -1].flatMap((sign) =>
        rightward.map((weight, k) => (weight + sign * leftward[k]) / (2 * this.spacing)),
      );
    });
  }

  extra(name: keyof typeof EXTRAS): Float64Array {
    const first = (3 * this.size + EXTRAS[name]) * this.plane;
    return this.decoded.subarray(first, first + this.plane);
  }

  /** Fills the ghosts of a state, and `decoded`. */
  decode(state: Float64Array, time: number): void {
    const {
      grid: { count, margin, indices, isPeriodic, length },
      size,
      plane,
      decoded,
      exterior,
      decoding: { data, at, width },
    } = this;
    for (let round = 0; !isPeriodic && round * length < margin; round++) {
      for (const side of exterior.sides[0]) {
        const at = side.high ? margin + length - 1 : margin;
        const outward = side.high ? 1 : -1;
        const inner = length > 1 ? at - outward : at;
        const extrapolation = exterior.getExtrapolation(
          side,
          state,
          at,
          inner,
          plane,
          this.spacing,
          this.spacing,
        );
        exterior.fill(side, [side.position, 0, 0], time, state, at, outward, plane, margin, extrapolation);
      }
      exterior.flush();
    }
    this.speed = this.sourceRate = 0;
    for (let first = 0; first < count + 2 * margin; first += width) {
      const items = Math.min(width, count + 2 * margin - first);
      for (let k = 0; k < size; k++)
        for (let item = 0; item < items; item++)
          data[at.state + k * width + item] = state[k * plane + indices[first + item]];
      this.decoding.run(items);
      for (let k = 0; k < 3 * size + 3; k++)
        for (let item = 0; item < items; item++)
          decoded[k * plane + indices[first + item]] = data[at.results + k * width + item];
      for (let item = 0, speeds = at.results + 3 * size * width; item < items; item++)
        this.speed = Math.max(this.speed, -data[speeds + item], data[speeds + width + item]);
      for (let item = 0, rates = at.results + (3 * size + 3) * width; item < items; item++)
        this.sourceRate = Math.max(this.sourceRate, data[rates + item]);
    }
  }

  /** `state` must be the one last decoded. */
  evaluate(state: Float64Array, rates: Float64Array): void {
    const {
      grid: { count, margin, positions, indices },
      size,
      plane,
      decoded,
      faceFluxes,
      requestedFaces,
      speed,
    } = this;
    const [half, clearance] = [(this.order + 1) / 2, Math.max(this.order + 1, this.reach)];
    const isEno = (p: number): boolean =>
      positions[p + clearance] - positions[p - clearance] === 2 * clearance;
    let faces = 0;
    for (let p = margin; p < margin + count; p++) {
      if (!isEno(p)) continue;
      if (faces === 0 || requestedFaces[faces - 1] !== p - 1) requestedFaces[faces++] = p - 1;
      requestedFaces[faces++] = p;
    }
    for (let first = 0; first < faces; first += this.faces.width)
      this.findFluxes(state, first, Math.min(this.faces.width, faces - first));
    this.enoPoints = 0;
    for (let p = margin; p < margin + count; p++) {
      const weights = isEno(p) ? undefined : this.table.at(positions, p - half, p + half, p);
      if (!weights) this.enoPoints++;
      for (let k = 0; k < size; k++) {
        let slope = weights ? 0 : (faceFluxes[k * plane + p] - faceFluxes[k * plane + p - 1]) / this.spacing;
        for (let n = 0; weights && n <= 2 * half; n++) {
          // In differences, so that a uniform state stays so to the bit.
          const [other, own] = [k * plane + indices[p - half + n], k * plane + indices[p]];
          slope +=
            weights[n] * (decoded[size * plane + other] - decoded[size * plane + own]) +
            speed * weights[2 * half + 1 + n] * (state[other] - state[own]);
        }
        rates[k * plane + indices[p]] = decoded[(2 * size + k) * plane + indices[p]] - slope;
      }
      if (weights || !this.potentialDrops) continue;
      // Gravity works on the mass fluxes, as in the conservative scheme.
      const [at, energy] = [indices[p], (size - 1) * plane + indices[p]];
      const fraction = computeBalancedFraction(decoded[at], decoded[energy], this.potentialDrops[at]);
      const massFlux = (faceFluxes[p - 1] + faceFluxes[p]) / 2;
      rates[energy] += fraction * this.exterior.gravity[0] * (massFlux - state[plane + at]);
    }
  }

  /** The outward flux through an end of the mesh, where the grid is at its finest. `state` must be the one last decoded. */
  evaluateBoundary(state: Float64Array, isHigh: boolean): number[] {
    const face = this.grid.margin - 1 + (isHigh ? this.grid.count : 0);
    this.requestedFaces[0] = face;
    this.findFluxes(state, 0, 1);
    return Array.from(
      { length: this.size },
      (_, k) => (isHigh ? 1 : -1) * this.faceFluxes[k * this.plane + face],
    );
  }

  private findFluxes(state: Float64Array, first: number, items: number): void {
    const {
      grid: { indices },
      size,
      plane,
      decoded,
      requestedFaces,
      reach,
      potentialDrops,
      faces: { data, at, width },
    } = this;
    for (let item = 0; item < items; item++) {
      const p = requestedFaces[first + item];
      for (let n = 0; n < 2 * reach; n++) {
        const point = indices[p + 1 - reach + n];
        for (let k = 0; k < size; k++) {
          data[at.conserved + (n * size + k) * width + item] = state[k * plane + point];
          data[at.fluxes + (n * size + k) * width + item] = decoded[(size + k) * plane + point];
        }
        data[at.speeds + n * width + item] = Math.max(
          -decoded[3 * size * plane + point],
          decoded[(3 * size + 1) * plane + point],
        );
      }
      // Without gravity only the two states beside the face are read.
      const depth = potentialDrops ? reach : 1;
      for (let n = reach - depth; n < reach + depth; n++) {
        const point = indices[p + 1 - reach + n];
        for (let k = 0; k < size; k++)
          data[at.states + (n * size + k) * width + item] = decoded[k * plane + point];
        if (potentialDrops) data[at.drops + n * width + item] = potentialDrops[point];
      }
    }
    this.faces.run(items);
    for (let k = 0; k < size; k++)
      for (let item = 0; item < items; item++)
        this.faceFluxes[k * plane + requestedFaces[first + item]] = data[at.flux + k * width + item];
  }
}
