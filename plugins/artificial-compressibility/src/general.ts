// The rates on any mesh: one pass each for the boundary's values, the gradients, the fluxes and their sums.
import { type Context, type Flux, type Reconstruction, roles, type State, type z } from '@fluxloom/core';
import { bind, type Block, type Call, type Phase, type Program, type View } from '@fluxloom/kernel';
import type { Maximum } from '@fluxloom/plugin-cartesian';
import { computeSlipOperators } from '@fluxloom/plugin-meshes';
import {
  dot,
  FaceGrid,
  Faces,
  frameOf,
  gathered,
  gradientsOf,
  type gridOptions,
  type Link,
  type Neighbour,
  type Side,
} from '@fluxloom/plugin-unstructured';
import { type Condition, facesOf } from './boundary.js';
import { fluxOnBoundary, stateOnBoundary, viscousStress } from './formulas.js';
import { type Piece, PseudoSpace } from './space.js';
import type { MomentumFlux } from './surface.js';

interface Crossing {
  readonly flux: number[];
  /** The face's share of the stiffness of each cell beside it, times that cell's volume. */
  readonly stiffness: number;
  readonly viscosity: number[];
}

export class GeneralSpace extends PseudoSpace {
  readonly planeSize: number;
  private readonly grid: FaceGrid;
  private readonly phases: Phase[];
  private readonly crossings: View[];
  private readonly results: { rate: View[]; stiffness: View; free: View | number };
  private readonly kernels;
  private rateProgram?: Program;

  constructor(context: Context<z.output<typeof gridOptions>>, reconstruction: Reconstruction, flux: Flux) {
    const grid = new FaceGrid(context, context.use(roles.mesh), context.options.placement);
    super(context, grid.mesh, Math.min(2, reconstruction.order), flux);
    const { size, fluid, betaView: beta } = this;
    const { axes, tables } = grid;
    this.grid = grid;
    this.planeSize = grid.planeSize;
    this.setUp(facesOf(tables));
    const faces = new Faces(grid, {
      size,
      vector: 0,
      reconstruction,
      flux,
      gradient: context.options.gradient,
    });

    this.kernels = bind(
      ({
        statesOf,
        kernel,
        physicsOf,
        viscosity,
        law,
        axes,
        inCells,
        frameOf,
        gradientsOf,
        dot,
        stateOnBoundary,
        fluxOnBoundary,
        viscousStress,
      }) => {
        const crossing = (
          flux: number[],
          state: number[],
          stress: ReturnType<typeof viscousStress>,
          link: Link,
          inverseDepth: number,
          beta: number,
        ): Crossing => {
          const speed = dot(link.normal, state);
          return {
            flux: flux.map((value, k) => link.area * (value - (stress.traction[k] ?? 0))),
            stiffness:
              link.area *
              ((Math.abs(speed) + Math.sqrt(speed * speed + beta)) / 2 +
                (law ? 2 : 1) * stress.viscosity * inverseDepth),
            viscosity: law ? [stress.viscosity] : [],
          };
        };
        return {
          interior(owner: Side, neighbour: Side, link: Link, beta: number): Crossing {
            const { left, right, inputs } = statesOf(owner, neighbour, link);
            const { normal, delta } = link;
            const inverseDepth = 1 / dot(delta, normal);
            const gradients = axes.map((i) =>
              axes.map((j) => (owner.gradients[i][j] + neighbour.gradients[i][j]) / 2),
            );
            const slopes = axes.map(
              (i) =>
                dot(gradients[i], normal) +
                (neighbour.values[i] - owner.values[i] - dot(gradients[i], delta)) * inverseDepth,
            );
            const inviscid = frameOf(normal, 0).fromFace(kernel(physicsOf(beta))(left, right, inputs));
            const mean = owner.values.map((value, k) => (value + neighbour.values[k]) / 2);
            return crossing(
              inviscid,
              mean,
              viscousStress(gradients, slopes, normal, viscosity, law),
              link,
              inverseDepth,
              beta,
            );
          },
          boundary(
            own: number[],
            around: Neighbour[],
            link: Link,
            condition: Condition,
            slipOperator: number[][],
            beta: number,
          ): [number[], Crossing] {
            const { normal, delta } = link;
            const [gradients, depth] = [gradientsOf(own, around, axes), dot(delta, normal)];
            const carried = own.map((value, k) => value + dot(gradients[k], delta));
            const inside = {
              carried,
              slid: carried.map((value, k) => value - depth * dot(gradients[k], normal)),
            };
            const flatState = stateOnBoundary(inside, condition, normal);
            const slipSlopes = slipOperator.map((row) => dot(row, inside.slid));
            const state = flatState.map((value, k) =>
              k < axes.length ? value + depth * slipSlopes[k] : value,
            );
            const inverseDepth = inCells ? 1 / depth : 0;
            const stress = viscousStress(
              gradients,
              axes.map((i) => (flatState[i] - inside.slid[i]) * inverseDepth + slipSlopes[i]),
              normal,
              viscosity,
              law,
            );
            // With a viscosity law the flux is the whole stress, whose shear vanishes on a slip wall.
            const traction = stress.traction.map((value, i) =>
              law && condition.slips > 0 ? dot(normal, stress.traction) * normal[i] : value,
            );
            return [
              state,
              crossing(
                fluxOnBoundary(inside, state, condition, normal, beta),
                state,
                { traction, viscosity: stress.viscosity },
                link,
                inverseDepth,
                beta,
              ),
            ];
          },
          sum(
            sides: { sign: number; values: number[] }[],
            inverseVolume: number,
            force: number[],
          ): [number[], number] {
            const total = (k: number, weight: (sign: number) => number): number =>
              inverseVolume * sides.reduce((sum, { sign, values }) => sum + weight(sign) * values[k], 0);
            return [
              Array.from({ length: axes.length + 1 }, (_, k) => (force[k] ?? 0) - total(k, (sign) => sign)),
              total(axes.length + 1, Math.abs),
            ];
          },
        };
      },
      {
        ...{ axes, frameOf, gradientsOf, dot, stateOnBoundary, fluxOnBoundary, viscousStress },
        statesOf: faces.statesOf,
        kernel: flux.kernel,
        physicsOf: fluid.pseudoPhysics!,
        viscosity: fluid.viscosity,
        law: fluid.viscosityLaw,
        inCells: grid.placement === 'cell',
      },
    );

    const out = {
      flux: grid.facePlanes(size),
      stiffness: grid.facePlanes(1)[0],
      viscosity: grid.facePlanes(fluid.viscosityLaw ? 1 : 0),
    };
    this.viscosities = (out.viscosity[0]?.base as Block | undefined)?.data;
    const state = grid.planes({ index: 0 }, size);
    const onBoundary = <T>(views: T): T => grid.from(tables.interiorCount, views);
    const slipOperators = computeSlipOperators(grid.mesh, tables);
    const slipOperator = axes.map((i) =>
      axes.map((j) =>
        grid.table(
          tables.faceCount - tables.interiorCount,
          (face) => slipOperators?.[axes.length * (axes.length * face + i) + j] ?? 0,
        ),
      ),
    );
    const boundaryArgs = [
      onBoundary(gathered(state, grid.owner)),
      faces.inwardOf(state),
      onBoundary(faces.link),
      this.boundary.views(0),
      slipOperator,
      beta,
    ] as const;
    this.phases = [
      grid.over([{ start: 0, end: tables.faceCount - tables.interiorCount }], (span) => [
        span.call(this.kernels.boundary, boundaryArgs, [onBoundary(grid.atBoundary(state)), onBoundary(out)]),
      ]),
      ...faces.phases(state),
      grid.over([{ start: 0, end: tables.interiorCount }], (span) => [
        span.call(this.kernels.interior, [...faces.argumentsOf(state), beta], out),
      ]),
    ];
    this.crossings = [...out.flux, out.stiffness];
    const { pinned } = this.boundary;
    const free = pinned.size > 0 ? grid.table(tables.cellCount, (cell) => Number(!pinned.has(cell))) : 1;
    this.results = { rate: grid.cellPlanes(size), stiffness: grid.cellPlanes(1)[0], free };
  }

  placeOf(cell: number): number {
    return cell;
  }

  maximum(): Maximum {
    return this.grid.maximum();
  }

  program(consume: (piece: Piece) => Call[]): Program {
    const { grid, results, size } = this;
    const force = this.force.values ? grid.planes(this.force.values, size - 1) : [];
    const sums = grid.overCells(({ counts, thread, at, call }) => [
      call(
        this.kernels.sum,
        [grid.around(this.crossings), grid.inverseVolume, force],
        [results.rate, results.stiffness],
      ),
      ...consume({
        counts,
        thread,
        planes: (base) => at(grid.planes(base, size)),
        ...at(results),
        length: at(grid.lengths()),
      }),
    ]);
    return this.machine.program([...this.phases, sums]);
  }

  protected override evaluateBoundaryFluxes(state: State): (index: number) => MomentumFlux {
    const { axes, tables } = this.grid;
    const { interiorCount, faceCount, owner, areas, volumes } = tables;
    (this.rateProgram ??= this.program(() => [])).run(state);
    const readVector = (planes: View[], item: number, scale: number): number[] =>
      axes.map((axis) => scale * (planes[axis].base as Block).data[planes[axis].offset + item]);
    // A node with a prescribed velocity passes its residual to the faces that prescribe one, by their areas.
    const [slips, opens] = this.boundary.values.slice(-2);
    const isPinning = (face: number): boolean =>
      this.boundary.pinned.has(owner[face]) && !slips[face - interiorCount] && !opens[face - interiorCount];
    const pinnedAreas = new Map<number, number>();
    for (let face = interiorCount; face < faceCount; face++)
      if (isPinning(face)) pinnedAreas.set(owner[face], (pinnedAreas.get(owner[face]) ?? 0) + areas[face]);
    return (index) => {
      const face = interiorCount + index;
      const cell = owner[face];
      return {
        total: readVector(this.crossings, face, 1 / areas[face]),
        reaction: isPinning(face)
          ? readVector(this.results.rate, cell, volumes[cell] / pinnedAreas.get(cell)!)
          : undefined,
      };
    };
  }
}
