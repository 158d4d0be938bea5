// The stages of a conservative scheme on the whole mesh, tile by tile.
import type { Stage } from '@fluxloom/core';
import type { Program } from '@fluxloom/kernel';
import type { Domain } from './domain.js';
import type { Fallback } from './fallback.js';
import type { FaceScheme } from './frame.js';
import type { Ghosts } from './ghosts.js';
import { HEALTH, Update } from './update.js';

export class Stages {
  /** How many cell updates have been redone at first order. */
  readonly redone = new Float64Array(1);

  readonly update: Update;
  private readonly prepared = new Map<number, (stage: Stage) => void>();
  private fallback?: Fallback;
  private hasLimit = false;

  constructor(
    private readonly domain: Domain,
    private readonly ghosts: Ghosts,
    scheme: FaceScheme,
    private readonly positivity: boolean,
    /** The largest size of each field in the initial state. */
    private readonly peak: readonly number[],
  ) {
    this.update = new Update(domain, scheme);
  }

  withTerms(terms: number): (stage: Stage) => void {
    if (!this.prepared.has(terms)) this.prepared.set(terms, this.prepare(terms));
    return this.prepared.get(terms)!;
  }

  private prepare(terms: number): (stage: Stage) => void {
    const { domain, ghosts, update } = this;
    const ordinary = domain.halo.sweep(domain.tiling, domain.size, ghosts.calls, (tile) =>
      update.calls(tile, terms),
    );
    const { ranks } = domain.machine;
    let cautious: Program | undefined;
    return (stage) => {
      ghosts.setTime(stage.time);
      update.load(stage);
      update.ranges?.measure(stage.input);
      if (ghosts.driven || !this.hasLimit)
        update.limitTo(ranks.maxEach(this.peak.map((value, k) => Math.max(value, ghosts.peak[k]))));
      this.hasLimit = true;
      ordinary.run(stage.input, stage.output, ...stage.terms);
      let verdict = update.health.take();
      if (verdict === HEALTH.sound) return;
      if (!this.positivity) throw update.divergence(stage.output);

      const fallback = (this.fallback ??= update.createFallback());
      cautious ??= domain.machine.program([
        domain.tiling.phase((tile) => update.calls(tile, terms, fallback)),
      ]);
      let redone: number;
      try {
        for (; verdict !== HEALTH.sound; verdict = update.health.take()) {
          if (verdict === HEALTH.runaway || !fallback.mark(stage.output))
            throw update.divergence(stage.output, undefined, fallback);
          cautious.run(stage.input, stage.output, ...stage.terms);
        }
      } finally {
        redone = fallback.clear();
      }
      this.redone[0] += ranks.sumEach([redone])[0];
    };
  }
}
