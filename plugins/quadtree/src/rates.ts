// Equation (4) of the paper, by the midpoint rule on each face. States hold one plane for each conserved variable.
import { computeSourceSpectralRadius, type Context, roles } from '@fluxloom/core';
import { bind, call, plainCall, type View } from '@fluxloom/kernel';
import type { Side } from '@fluxloom/plugin-cartesian';
import { Batch, Exterior, frameOf, range } from '@fluxloom/plugin-conservative';
import { TreeGravity } from './gravity.js';
import { Slopes } from './slopes.js';
import type { Tree } from './tree.js';

export class Rates {
  readonly exterior: Exterior;
  readonly slopes: Slopes;
  readonly gravity?: TreeGravity;
  /** Of the state that was last decoded: the cells that hold nothing valid, and the one that limits the step. */
  readonly invalid: number[] = [];
  readonly fastest = { cflRate: 0, cell: 0 };
  /** The size past which a state has blown up. */
  limit = Infinity;

  private tree!: Tree;
  private plane = 0;
  private primitive = new Float64Array(0);
  private sources = new Float64Array(0);
  /** For each leaf and ghost: how many times narrower it is than a cell of the mesh. */
  private fineness = new Int32Array(0);
  private readonly size: number;
  private readonly vector: number;
  private readonly decoding: Batch<
    'state' | 'position' | 'primitive' | 'source' | 'speeds' | 'size' | 'sourceRate'
  >;
  private readonly fluxes: Batch<'left' | 'right' | 'position' | 'flux' | 'isValid'>[];

  constructor(context: Context<unknown>) {
    const { machine, use } = context;
    const [equations, { dimension }, flux] = [use(roles.equations), use(roles.mesh), use(roles.flux)];
    const size = (this.size = equations.conserved.length);
    this.vector = equations.vector ?? NaN;
    this.exterior = new Exterior(context);
    const { hydrostatics, gravity } = this.exterior;
    this.gravity = hydrostatics && new TreeGravity(hydrostatics, gravity, equations.gas!.gamma);
    this.slopes = new Slopes(machine, use(roles.reconstruction), size);
    const frames = range(0, dimension - 1).map((axis) => frameOf(equations, dimension, axis));
    const directions = frames.map(({ normal, rotate }) => ({ normal, order: rotate(range(0, size - 1)) }));
    const decode = bind(
      ({ physics, directions, computeSourceSpectralRadius }) =>
        (q: number[], position: number[]): [number[], number[], number[], number, number] => {
          const law = physics(directions[0].normal, position);
          const state = law.toPrimitive(q);
          const speeds = directions.map(({ normal, order }) => {
            const [slowest, fastest] = physics(normal, position).speeds(order.map((k) => state[k]));
            return Math.max(-slowest, fastest);
          });
          const magnitude = q.reduce((sum, value) => sum + Math.abs(value), 0);
          return [
            state,
            law.source?.(state) ?? q.map(() => 0),
            speeds,
            law.admissible(state) ? magnitude : -1,
            computeSourceSpectralRadius(law, q),
          ];
        },
      { physics: equations.physics!, directions, computeSourceSpectralRadius },
    );
    this.decoding = new Batch(
      machine,
      { state: size, position: 3, primitive: size, source: size, speeds: dimension, size: 1, sourceRate: 1 },
      (counts, columns) => [
        call(
          decode,
          counts,
          [columns.state, columns.position],
          [columns.primitive, columns.source, columns.speeds, columns.size[0], columns.sourceRate[0]],
        ),
      ],
    );
    this.fluxes = frames.map(({ normal, rotate }) => {
      const solve = flux.solve?.(normal);
      const kernel = bind(
        ({ kernel, physics, normal }) =>
          (left: number[], right: number[], solved: number[], position: number[]): [number[], number] => {
            const law = physics(normal, position);
            return [
              kernel(law)(left, right, { solved }),
              law.admissible(left) && law.admissible(right) ? 1 : 0,
            ];
          },
        { kernel: flux.kernel, physics: equations.physics!, normal },
      );
      return new Batch(
        machine,
        { left: size, right: size, position: 3, flux: size, isValid: 1 },
        (counts, columns) => {
          const [left, right, result] = [columns.left, columns.right, columns.flux].map((planes): View[] =>
            rotate(planes),
          );
          const combine = call(
            kernel,
            counts,
            [left, right, solve ? result : [], columns.position],
            [result, columns.isValid[0]],
          );
          return solve ? [plainCall(solve, counts, [left, right], result), combine] : [combine];
        },
      );
    });
  }

  fit(tree: Tree): void {
    this.tree = tree;
    this.plane = tree.count + tree.ghosts.length;
    const length = this.size * this.plane;
    if (this.primitive.length < length)
      [this.primitive, this.sources] = [0, 1].map(() => new Float64Array(2 * length));
    const fineness = (this.fineness = new Int32Array(this.plane));
    for (let cell = 0; cell < this.plane; cell++) fineness[cell] = 1 << tree.levelOf(cell);
    this.slopes.fit(tree);
    this.gravity?.fit(tree);
  }

  /** Finds the primitive fields of the leaves, which `evaluate` works from. */
  decode(state: Float64Array): void {
    this.invalid.length = this.fastest.cflRate = 0;
    this.decodeCells(state, 0, this.tree.count);
  }

  fillGhosts(state: Float64Array, time: number): void {
    const { tree, plane, exterior, gravity } = this;
    gravity?.update(this.primitive);
    tree.ghosts.forEach((ghost, g) => {
      const { side, inside, face } = ghost;
      exterior.fill(
        side,
        face,
        time,
        state,
        inside,
        tree.count + g - inside,
        plane,
        1,
        gravity?.getExtrapolation(ghost),
      );
    });
    exterior.flush();
    this.decodeCells(state, tree.count, plane);
  }

  /** `state` must be the one last decoded. The faces of the `crude` cells are of first order. */
  evaluate(state: Float64Array, time: number, rates: Float64Array, crude?: ReadonlySet<number>): void {
    const { tree, plane, gravity } = this;
    this.findSlopes(state, time);
    rates.set(this.sources.subarray(0, this.size * plane));
    gravity?.removeCellWork(state, rates);
    for (let axis = 0; axis < tree.dimension; axis++) {
      const [batch, { low, high }] = [this.fluxes[axis], tree.faces[axis]];
      for (let first = 0; first < low.length; first += batch.width) {
        const count = Math.min(batch.width, low.length - first);
        this.gather(axis, first, count);
        for (let item = 0; crude && item < count; item++)
          if (crude.has(low[first + item]) || crude.has(high[first + item]))
            this.flatten(axis, first + item, item);
        batch.run(count);
        let isRedone = false;
        for (let item = 0, isValid = batch.at.isValid; item < count; item++) {
          if (batch.data[isValid + item]) continue;
          this.flatten(axis, first + item, item);
          isRedone = true;
        }
        if (isRedone) batch.run(count);
        this.scatter(axis, first, count, rates);
      }
    }
  }

  /** The outward flux through one side of each leaf that has a face there, by leaf. `state` must be the one last decoded. */
  evaluateBoundary(state: Float64Array, time: number, { axis, high }: Side): Map<number, number[]> {
    const { tree } = this;
    const batch = this.fluxes[axis];
    const { low: lowCells, high: highCells } = tree.faces[axis];
    const [inner, outer] = high ? [lowCells, highCells] : [highCells, lowCells];
    this.findSlopes(state, time);
    const fluxes = new Map<number, number[]>();
    for (let face = 0; face < outer.length; face++) {
      if (outer[face] < tree.count) continue;
      this.gather(axis, face, 1);
      batch.run(1);
      if (!batch.data[batch.at.isValid]) {
        this.flatten(axis, face, 0);
        batch.run(1);
      }
      fluxes.set(
        inner[face],
        range(0, this.size - 1).map((k) => (high ? 1 : -1) * batch.data[batch.at.flux + k * batch.width]),
      );
    }
    return fluxes;
  }

  private findSlopes(state: Float64Array, time: number): void {
    this.fillGhosts(state, time);
    this.slopes.find(this.primitive, this.gravity?.getBackgrounds('primitive'));
  }

  private gather(axis: number, first: number, count: number): void {
    const { tree, size, plane, primitive, slopes } = this;
    const [{ centres, dimension, count: leaves }, { limited }] = [tree, slopes];
    const { data, at, width } = this.fluxes[axis];
    const { low, high, small, lowShare, highShare } = tree.faces[axis];
    for (let k = 0; k < size; k++) {
      const [values, changes] = [k * plane, (axis * size + k) * plane];
      const [lefts, rights] = [at.left + k * width, at.right + k * width];
      const curvatures = k === size - 1 ? this.gravity?.getCurvatures(axis) : undefined;
      for (let item = 0, face = first; item < count; item++, face++) {
        const a = low[face];
        const b = high[face];
        let left = primitive[values + a] + limited[changes + a] / 2;
        let right = primitive[values + b] - limited[changes + b] / 2;
        if (lowShare[face] < 1) left += slopes.across(a, b, axis, k);
        if (highShare[face] < 1) right += slopes.across(b, a, axis, k);
        data[lefts + item] = curvatures ? left + curvatures[a] : left;
        data[rights + item] = curvatures ? right + curvatures[b] : right;
      }
    }
    for (let item = 0, face = first, { position } = at; item < count; item++, face++) {
      const own = small[face];
      for (let d = 0; d < dimension; d++) data[position + d * width + item] = centres[3 * own + d];
      data[position + axis * width + item] +=
        (low[face] === own ? 0.5 : -0.5) * tree.widths[tree.levels[own]][axis];
      if (low[face] >= leaves || high[face] >= leaves) this.mirror(axis, face, item);
    }
  }

  /** Gives a face that has been gathered the first-order states. */
  private flatten(axis: number, face: number, item: number): void {
    const { tree, size, plane, primitive } = this;
    const [{ data, at, width }, { low, high }] = [this.fluxes[axis], tree.faces[axis]];
    for (let k = 0; k < size; k++) {
      data[at.left + k * width + item] = primitive[k * plane + low[face]];
      data[at.right + k * width + item] = primitive[k * plane + high[face]];
    }
    if (low[face] >= tree.count || high[face] >= tree.count) this.mirror(axis, face, item);
  }

  /** If a face of the boundary is a wall, the state outside is the image of the one inside. */
  private mirror(axis: number, face: number, item: number): void {
    const { tree, size } = this;
    const { data, at, width } = this.fluxes[axis];
    const { low, high } = tree.faces[axis];
    if (!tree.ghosts[Math.max(low[face], high[face]) - tree.count].isMirror) return;
    const inside = low[face] < tree.count ? at.left : at.right;
    const outside = at.left + at.right - inside;
    for (let k = 0; k < size; k++)
      data[outside + k * width + item] =
        (k === this.vector + axis ? -1 : 1) * data[inside + k * width + item];
  }

  private scatter(axis: number, first: number, count: number, rates: Float64Array): void {
    const { tree, size, plane, fineness } = this;
    const { data, at, width } = this.fluxes[axis];
    const { low, high, lowShare, highShare } = tree.faces[axis];
    const perWidth = 1 / tree.widths[0][axis];
    for (let k = 0; k < size; k++) {
      const [fluxes, to] = [at.flux + k * width, k * plane];
      for (let item = 0, face = first; item < count; item++, face++) {
        const flux = perWidth * data[fluxes + item];
        rates[to + low[face]] -= lowShare[face] * fineness[low[face]] * flux;
        rates[to + high[face]] += highShare[face] * fineness[high[face]] * flux;
      }
    }
    for (let item = 0, face = first; this.gravity && item < count; item++, face++) {
      const massFlux = perWidth * data[at.flux + item];
      this.gravity.addFaceWork(
        axis,
        face,
        low[face],
        -lowShare[face] * fineness[low[face]] * massFlux,
        rates,
      );
      this.gravity.addFaceWork(
        axis,
        face,
        high[face],
        highShare[face] * fineness[high[face]] * massFlux,
        rates,
      );
    }
  }

  /** Ghosts count too for the step, since what they hold is about to flow in. */
  private decodeCells(state: Float64Array, from: number, to: number): void {
    const {
      tree,
      size,
      plane,
      primitive,
      sources,
      fastest,
      decoding,
      decoding: { data, at, width },
    } = this;
    const [{ centres, dimension, count: leaves }, { fineness, limit }] = [tree, this];
    const [position, speeds, sizes] = [at.position, at.speeds, at.size];
    const perWidth = Float64Array.from(tree.widths[0], (each) => 1 / each);
    for (let first = from; first < to; first += width) {
      const count = Math.min(width, to - first);
      for (let k = 0; k < size; k++)
        data.set(state.subarray(k * plane + first, k * plane + first + count), at.state + k * width);
      for (let d = 0; d < dimension; d++) {
        for (let item = 0, cell = first; item < count; item++, cell++)
          data[position + d * width + item] =
            cell < leaves ? centres[3 * cell + d] : tree.ghosts[cell - leaves].face[d];
      }
      decoding.run(count);
      for (let k = 0; k < size; k++) {
        const [primitives, added] = [at.primitive + k * width, at.source + k * width];
        primitive.set(data.subarray(primitives, primitives + count), k * plane + first);
        sources.set(data.subarray(added, added + count), k * plane + first);
      }
      for (let item = 0, cell = first; item < count; item++, cell++) {
        let cflRate = 0;
        for (let d = 0; d < dimension; d++) cflRate += data[speeds + d * width + item] * perWidth[d];
        cflRate = cflRate * fineness[cell] + data[at.sourceRate + item];
        if (cflRate > fastest.cflRate) {
          fastest.cflRate = cflRate;
          fastest.cell = cell < leaves ? cell : tree.ghosts[cell - leaves].inside;
        }
        if (cell < leaves && !(data[sizes + item] >= 0 && data[sizes + item] <= limit))
          this.invalid.push(cell);
      }
    }
  }
}
