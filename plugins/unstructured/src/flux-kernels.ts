// The kernels that evaluate one face: its states, its flux and its fastest speed.
import type { Equations, FaceInputs, Flux } from '@fluxloom/core';
import { bind } from '@fluxloom/kernel';
import { rusanovFlux } from '@fluxloom/plugin-fluxes';
import { computeExteriorState } from './closure.js';
import type { Condition } from './conditions.js';
import { type Faces, type FaceScheme, inputsBetween, type Link, type Side } from './faces.js';
import { frameOf } from './frame.js';
import type { Level } from './gravity.js';
import type { FaceGrid } from './grid.js';
import { dot, gradientsOf, type Neighbour } from './stencils.js';
import { viscousTerms } from './viscous.js';

type Given = (number | undefined)[];
/** What a boundary face reads besides its owner: the prescribed fields, and the states along its inward normal. */
type BoundaryInputs = { given: Given; normalLine: LineCell[] };
/** Under gravity it has its profile to the faces through which the line enters and leaves it. */
export type LineCell<T = number> = { values: T[]; entry?: Level<T>; exit?: Level<T> };
/** Left and right, turned to the face, with the flux's other inputs. */
type Pair = { left: number[]; right: number[]; inputs: FaceInputs };

export interface FluxKernels {
  valueOn(own: number[], around: Neighbour[], link: Link, given: Given, level?: Level): number[];
  statesOf(owner: Side, neighbour: Side, link: Link, boundary: BoundaryInputs): number[][];
  fluxOf(owner: Side, neighbour: Side, link: Link, boundary: BoundaryInputs): number[];
  solvedFlux(left: number[], right: number[], solved: number[], link: Link): number[];
  speedOf(owner: number[], neighbour: number[], link: Link, given: Given): number;
  withViscous(flux: number[], owner: Side, neighbour: Side, link: Link): number[];
  repaired(
    flux: number[],
    marks: number[],
    owner: number[],
    neighbour: number[],
    link: Link,
    given: Given,
  ): number[];
}

interface FluxKernelInputs {
  readonly grid: FaceGrid;
  readonly equations: Equations;
  readonly scheme: FaceScheme;
  readonly faces: Faces;
  readonly positivity: boolean;
}

/** For the faces of one boundary `condition`, or without one for the interior faces. */
export function createFluxKernels(
  { grid, equations, scheme, faces, positivity }: FluxKernelInputs,
  condition?: Condition,
): FluxKernels {
  const { gamma, transport } = equations.gas ?? {};
  const context = {
    viscous:
      transport && viscousTerms({ gamma: gamma!, transport }, grid.axes, condition, scheme.gravity?.vector),
    sticks: condition?.sticks,
    ...{ positivity, frameOf, gradientsOf, dot, inputsBetween, rusanovFlux, computeExteriorState },
    beyond: condition?.beyond,
    isWall: condition?.isWall,
    closure: condition?.closure,
    limits: scheme.limiter !== undefined,
    physicsAt: equations.physics!,
    vector: scheme.vector,
    axes: grid.axes,
    kernel: scheme.flux.kernel as Flux['kernel'],
    interiorStates: faces.statesOf,
    stateWithin: faces.stateWithin,
    subtractProfile: faces.subtractProfile,
    getChange: scheme.gravity?.getChange,
  };
  return bind((given) => {
    const {
      positivity,
      frameOf,
      gradientsOf,
      dot,
      inputsBetween,
      rusanovFlux,
      beyond,
      isWall,
      limits,
      physicsAt,
      vector,
      axes,
      kernel,
      viscous,
    } = given;
    const outwards = ({ normal, area }: Link, flux: number[]): number[] =>
      frameOf(normal, vector)
        .fromFace(flux)
        .map((value) => value * area);
    const moveAlongProfile = (state: number[], level?: Level): number[] => {
      const change = level && given.getChange!(state, level);
      return change ? state.map((value, k) => value + change[k]) : state;
    };
    /** By the jumps at the faces between the cells, which vanish in hydrostatic equilibrium. */
    const averageLine = (line: LineCell[]): number[] =>
      line.slice(1).reduce(
        (mean, { values, entry }, rank) => {
          const [inner, outer] = [
            moveAlongProfile(values, entry),
            moveAlongProfile(line[rank].values, line[rank].exit),
          ];
          return mean.map((value, k) => value + (1 - (rank + 1) / line.length) * (inner[k] - outer[k]));
        },
        moveAlongProfile(line[0].values, line[0].entry),
      );
    const pairOf = (owner: Side, neighbour: Side, link: Link, boundary: BoundaryInputs): Pair => {
      const [{ toFace, tangents }, physics] = [frameOf(link.normal, vector), physicsAt(link.normal)];
      const guard = (face: number[], cell: Side): number[] =>
        !positivity || physics.admissible(face) ? face : toFace(cell.values);
      if (!beyond) {
        const { left, right, inputs } = given.interiorStates(owner, neighbour, link);
        return { left: guard(left, owner), right: guard(right, neighbour), inputs };
      }
      const left = guard(toFace(given.stateWithin(owner, link)), owner);
      const lineMean = boundary.normalLine.length > 0 ? toFace(averageLine(boundary.normalLine)) : left;
      const right = given.computeExteriorState(given.closure!, physics, left, lineMean, (inside) =>
        beyond(inside, boundary.given, link.normal),
      );
      return { left, right, inputs: inputsBetween(left, right, tangents) };
    };
    const cellStates = (
      owner: number[],
      neighbour: number[],
      { normal }: Link,
      values: Given,
    ): number[][] => {
      const { toFace } = frameOf(normal, vector);
      return [toFace(owner), beyond ? beyond(toFace(owner), values, normal) : toFace(neighbour)];
    };
    return {
      /** What the gradients see on a boundary face: the inner values carried there, with the condition imposed. */
      valueOn(own, neighbours, { normal, delta }, values, level) {
        const around = given.subtractProfile(own, neighbours, level);
        const { toFace, fromFace } = frameOf(normal, vector);
        const carried = gradientsOf(own, around, axes).map((gradient, k) => {
          const [value, near] = [own[k] + dot(gradient, delta), around.map((each) => each.values[k])];
          return limits
            ? Math.max(Math.min(own[k], ...near), Math.min(Math.max(own[k], ...near), value))
            : value;
        });
        const change = level && given.getChange!(own, level);
        const atFace = change ? carried.map((value, k) => value + change[k]) : carried;
        const inside = toFace(physicsAt(normal).admissible(atFace) ? atFace : own);
        const onWall = given.sticks
          ? toFace(fromFace(inside).map((value, k) => (k > 0 && k <= axes.length ? (values[k] ?? 0) : value)))
          : inside;
        return fromFace(
          isWall ? onWall.map((value, k) => (k === vector ? 0 : value)) : beyond!(inside, values, normal),
        );
      },
      statesOf(owner, neighbour, link, boundary) {
        const { left, right } = pairOf(owner, neighbour, link, boundary);
        return [left, right, link.normal];
      },
      fluxOf(owner, neighbour, link, boundary) {
        const { left, right, inputs } = pairOf(owner, neighbour, link, boundary);
        return outwards(link, kernel(physicsAt(link.normal))(left, right, inputs));
      },
      solvedFlux: (left, right, solved, link) =>
        outwards(link, kernel(physicsAt(link.normal))(left, right, { solved })),
      speedOf: (owner, neighbour, link, values) =>
        link.area *
        ((viscous ? viscous.speed(owner, link) : 0) +
          Math.max(
            ...cellStates(owner, neighbour, link, values).flatMap((state) =>
              physicsAt(link.normal)
                .speeds(state)
                .map((speed) => Math.abs(speed)),
            ),
          )),
      withViscous: (flux, owner, neighbour, link) =>
        viscous!.flux(owner, neighbour, link).map((part, k) => flux[k] + part),
      repaired(flux, marks, owner, neighbour, link, values) {
        const [left, right] = cellStates(owner, neighbour, link, values);
        return marks[0] + marks[1] > 0
          ? outwards(link, rusanovFlux(physicsAt(link.normal), left, right))
          : flux;
      },
    } satisfies FluxKernels;
  }, context);
}
