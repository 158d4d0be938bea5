// The passes of a conservation law, from its state to the flux through each face.
import type { BoundaryFlux, Context, Equations, Physics, State } from '@fluxloom/core';
import {
  bind,
  type Block,
  call,
  type Call,
  type Phase,
  plainCall,
  type Program,
  type View,
} from '@fluxloom/kernel';
import { getBoundaryFaceIndices } from './boundary-order.js';
import { type Condition, Conditions } from './conditions.js';
import { Faces, type FaceScheme } from './faces.js';
import { FieldRanges } from './field-ranges.js';
import { createFluxKernels, type FluxKernels, type LineCell } from './flux-kernels.js';
import type { Gravity, Level } from './gravity.js';
import { type FaceGrid, gathered, type Span } from './grid.js';
import { findNormalLines, findRemovedDirections } from './closure.js';

export class Fluxes {
  readonly conditions: Conditions;
  /** For what does not depend on direction. */
  readonly physics: Physics;
  readonly primitive: View[];
  /** Each times the face's area. */
  readonly flux: View[];

  readonly gravity?: Gravity;
  /** If the limiter reads them, they must be measured before `phases` run. */
  readonly ranges?: FieldRanges;

  private readonly faces: Faces;
  private readonly normalLine: LineCell<View | number>[];
  private readonly interior: { start: number; end: number };
  private readonly kernels = new Map<Condition | undefined, FluxKernels>();
  /** For a flux that is not all fused: the two states, and the normal. */
  private readonly scratch: View[][];
  private boundaryPrograms?: { inviscid: Program; viscous: Program };

  constructor(
    private readonly grid: FaceGrid,
    private readonly equations: Equations,
    private readonly scheme: FaceScheme,
    positivity: boolean,
    refuse: Context['refuse'],
  ) {
    const normal = grid.axes.map((a) => Number(a === 0));
    this.physics = bind(({ physics, normal }) => physics(normal), { physics: equations.physics!, normal });
    this.conditions = new Conditions(grid, equations, this.physics);
    const { all } = this.conditions;
    this.faces = new Faces(grid, scheme, findRemovedDirections(grid, all));
    this.primitive = grid.cellPlanes(scheme.size);
    this.gravity = scheme.gravity;
    if (scheme.limiter?.readsRanges) this.ranges = new FieldRanges(grid, equations);
    this.normalLine = all.some(({ closure }) => closure.fromLine.length > 0) ? this.gatherNormalLines() : [];
    this.flux = grid.facePlanes(scheme.size);
    this.interior = { start: 0, end: grid.tables.interiorCount };
    if (scheme.flux.solve && scheme.flux.reads)
      refuse('a flux with a part that is not fused cannot read further states');
    this.scratch = scheme.flux.solve
      ? [scheme.size, scheme.size, normal.length].map((count) => grid.facePlanes(count))
      : [];
    for (const condition of [undefined, ...this.conditions.all])
      this.kernels.set(
        condition,
        createFluxKernels({ grid, equations, scheme, faces: this.faces, positivity }, condition),
      );
  }

  /** The primitive fields of the state in a slot. */
  primitives(index: number): Phase {
    const { grid, physics, primitive } = this;
    return grid.overCells((span) => [
      span.call(physics.toPrimitive, [grid.planes({ index }, primitive.length)], primitive),
    ]);
  }

  /** The fluxes of a state through the faces of a boundary, in the mesh's order. */
  evaluateBoundary(state: State, time: number, boundary: string): BoundaryFlux[] {
    const { grid, flux } = this;
    const indices = getBoundaryFaceIndices(grid, boundary);
    const readFluxes = (): number[][] =>
      indices.map((face) =>
        flux.map(({ base, offset }) => (base as Block).data[offset + face] / grid.tables.areas[face]),
      );
    const overBoundaries = (callsFor: (span: Span, condition: Condition) => Call[]): Phase =>
      grid.over(this.conditions.all, callsFor);
    this.boundaryPrograms ??= {
      inviscid: grid.machine.program([
        this.primitives(0),
        ...this.gradientPhases(),
        overBoundaries((span, condition) => this.fluxCalls(span, condition)),
      ]),
      viscous: grid.machine.program([
        overBoundaries((span, condition) => this.viscousCalls(span, condition)),
      ]),
    };
    this.conditions.setTime(time);
    this.ranges?.measure(state);
    this.boundaryPrograms.inviscid.run(state);
    const inviscid = readFluxes();
    this.boundaryPrograms.viscous.run();
    return readFluxes().map((total, index) => ({
      inviscid: inviscid[index],
      viscous: total.map((value, k) => value - inviscid[index][k]),
    }));
  }

  /** From the primitive fields to `flux`. */
  phases(): Phase[] {
    return [
      ...this.gradientPhases(),
      this.overFaces((span, condition) => [
        ...this.fluxCalls(span, condition),
        ...this.viscousCalls(span, condition),
      ]),
    ];
  }

  /** From the primitive fields to their values on the boundary and their gradients. */
  private gradientPhases(): Phase[] {
    const { grid, faces, primitive, gravity } = this;
    const first = grid.tables.interiorCount;
    const own = gathered(primitive, grid.owner);
    const fromFirst = this.conditions.all.map((condition) => ({
      condition,
      start: condition.start - first,
      end: condition.end - first,
    }));
    const shifted = <T>(views: T): T => grid.from(first, views);
    const onBoundary = grid.over(grid.placement === 'cell' ? fromFirst : [], (span, { condition }) => [
      span.call(
        this.kernels.get(condition)!.valueOn,
        [
          shifted(own),
          faces.inwardOf(primitive),
          shifted(faces.link),
          shifted(condition.given),
          shifted(gravity?.getLevel(gravity.faceDrops[0], grid.owner)),
        ],
        shifted(grid.atBoundary(primitive)),
      ),
    ]);
    return [
      ...(gravity ? [gravity.fitProfiles(primitive, faces.stencil)] : []),
      onBoundary,
      ...faces.phases(primitive, this.ranges?.views),
    ];
  }

  /** Writes each face's fastest speed, times its area. */
  speeds(into: View): Phase {
    return this.overFaces((span, condition) => [
      span.call(this.kernels.get(condition)!.speedOf, this.cellsBeside(condition), into),
    ]);
  }

  /** Puts Rusanov's first-order flux, with no viscous part, on the faces of the cells that are marked. */
  repair(marks: View): Phase {
    const beside = [this.grid.owner, this.grid.neighbour].map((cells) => gathered(marks, cells));
    return this.overFaces((span, condition) => [
      span.call(
        this.kernels.get(condition)!.repaired,
        [this.flux, beside, ...this.cellsBeside(condition)],
        this.flux,
      ),
    ]);
  }

  private gatherNormalLines(): LineCell<View | number>[] {
    const { grid, gravity } = this;
    const ranks = findNormalLines(grid);
    return ranks.map(({ cells, entries }, rank) => {
      const getLevel = (faces: Int32Array): Level<View | number> | undefined =>
        gravity?.getLevel(
          grid.table(cells.length, (face) => gravity.getFaceDrop(cells[face], faces[face])),
          cells,
        );
      return {
        values: gathered(this.primitive, cells),
        entry: getLevel(entries),
        exit: getLevel(ranks[rank + 1]?.entries ?? entries),
      };
    });
  }

  private overFaces(callsFor: (span: Span, condition?: Condition) => Call[]): Phase {
    return this.grid.over([this.interior, ...this.conditions.all], (span, range) =>
      callsFor(span, range === this.interior ? undefined : (range as Condition)),
    );
  }

  private cellsBeside(condition?: Condition): [View[], View[], Faces['link'], Condition['given']] {
    const { grid, primitive } = this;
    return [
      gathered(primitive, grid.owner),
      gathered(primitive, grid.neighbour),
      this.faces.link,
      condition?.given ?? [],
    ];
  }

  private viscousCalls(span: Span, condition?: Condition): Call[] {
    if (!this.equations.gas?.transport) return [];
    const args = [this.flux, ...this.faces.argumentsOf(this.primitive)] as const;
    return [span.call(this.kernels.get(condition)!.withViscous, args, this.flux)];
  }

  private fluxCalls(span: Span, condition?: Condition): Call[] {
    const { fluxOf, statesOf, solvedFlux } = this.kernels.get(condition)!;
    const boundary = {
      given: condition?.given ?? [],
      normalLine: condition?.closure.fromLine.length ? this.normalLine : [],
    };
    const args = [...this.faces.argumentsOf(this.primitive), boundary] as const;
    const { solve } = this.scheme.flux;
    if (!solve) return [span.call(fluxOf, args, this.flux)];
    // A law with a vector is the same in every direction. Another needs a solver for each normal.
    const same = this.equations.vector !== undefined && solve(this.grid.axes.map((a) => Number(a === 0)));
    const solveAny: (...arrays: Float64Array[]) => void = (left, right, normal, out) =>
      (same || solve([...normal]))(left, right, out);
    const [left, right] = this.scratch;
    return [
      span.call(statesOf, args, this.scratch),
      plainCall(solveAny, span.counts, span.at(this.scratch), span.at(this.flux)),
      call(
        solvedFlux,
        span.counts,
        span.at([left, right, this.flux, this.faces.link] as const),
        span.at(this.flux),
      ),
    ];
  }
}
