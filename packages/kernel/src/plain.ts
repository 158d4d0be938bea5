import type { Block, Call, View } from './view.js';

/** Runs a call that is not fused, one point at a time. */
export function runPlain({ kernel, counts, args, into }: Call, blocks: readonly Block[]): void {
  const groups = [...args, into] as View[][];
  const arrays = groups.map((views) => new Float64Array(views.length));
  const streams = groups.flatMap((views, g) =>
    views.map(({ base, offset, strides }, item) => {
      const { data } = 'data' in base ? base : blocks[base.index];
      return { data, offset, strides, array: arrays[g], item, at: 0 };
    }),
  );
  const outputs = streams.splice(-groups.at(-1)!.length);
  const all = [...streams, ...outputs];
  for (let k = 0; k < counts[2]; k++) {
    for (let j = 0; j < counts[1]; j++) {
      for (const s of all) s.at = s.offset + j * s.strides[1] + k * s.strides[2];
      for (let i = 0; i < counts[0]; i++) {
        for (const s of streams) s.array[s.item] = s.data[s.at + i * s.strides[0]];
        Reflect.apply(kernel, undefined, arrays);
        for (const s of outputs) s.data[s.at + i * s.strides[0]] = s.array[s.item];
      }
    }
  }
}
