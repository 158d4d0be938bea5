import { basename, resolve } from 'node:path';
import { type CaseData, type Context, InputError, type Mesh } from '@fluxloom/core';
import { isInputError, meshChoice, type Registry } from '@fluxloom/core/host';
import { solutionVtu } from '@fluxloom/io';
import { claimDirectory, withMeshBytes } from '@fluxloom/io/node';
import { describeMesh, type MeshDescription } from '@fluxloom/plugin-meshes';
import { formatNumber, type TextTable } from '@fluxloom/study';
import { Machine } from '@fluxloom/kernel';
import { CaseSource, isFile, looksLikePath } from '../case-source.js';
import { EXIT } from '../exit.js';
import { listMatching } from '../outputs.js';
import { table } from '../text.js';
import { type Flags, CommandContext } from '../command-context.js';

export async function mesh(name: string, flags: Flags): Promise<number> {
  const context = await CommandContext.open(flags);
  const built = await meshNamed(name, flags.set ?? [], context.registry);
  const description = describeMesh(built);
  const [heading, tables] = [headingOf(description), tablesOf(description)];
  const text = [`${name}: ${heading}`, ...tables.flatMap((each) => ['', ...table(each)]), ''];
  if (flags.out === undefined) text.push('With --out DIRECTORY it is drawn too.');
  else {
    using directory = claimDirectory({
      path: flags.out,
      listOutputs: listMatching('mesh.html', 'mesh.vtu'),
      overwrite: flags.overwrite,
    });
    const { meshReport } = await import('@fluxloom/plots');
    const volume = new Float64Array(built.cellCount).map((_, cell) => built.volume(cell));
    directory.write('mesh.vtu', solutionVtu({ mesh: built, time: 0, fields: { volume } }));
    text.push(
      `Picture: ${directory.write('mesh.html', meshReport(basename(name), built, [heading, ...description.notes], tables))}`,
    );
  }
  context.notify(description.notes);
  context.print({ format: 1, ...description }, text);
  return EXIT.done;
}

/** A mesh file, a mesh by its name, or the mesh of a case. */
async function meshNamed(name: string, settings: readonly string[], registry: Registry): Promise<Mesh> {
  const isPath = isFile(name) || looksLikePath(name);
  const isCase = isPath
    ? /\.(ya?ml|json)$/i.test(name)
    : !registry.inRole('mesh').some((each) => each.name === name);
  const given = isCase ? undefined : { mesh: isPath ? { use: 'file', path: resolve(name) } : name };
  const source = new CaseSource(name, settings, registry, given);
  return source.blaming(() => {
    try {
      return build(registry, source.data);
    } catch (error) {
      // A reader's message names the file already.
      throw given && isInputError(error) && error.path.at(-1) === 'path'
        ? new InputError(error.reason)
        : error;
    }
  });
}

function build(registry: Registry, data: CaseData): Mesh {
  const { component, options } = meshChoice(registry, withMeshBytes(data));
  const refuse: Context['refuse'] = (reason, ...option) => {
    throw new InputError(reason, ['mesh', ...option]);
  };
  return component.create({ options, refuse, machine: new Machine() } as Context) as Mesh;
}

function headingOf({ file, dimension, nodes, cells, shapes, volume, lower, upper }: MeshDescription): string {
  const kinds = Object.entries(shapes).map(([shape, count]) => `${count} ${shape}`);
  const extent = lower.map((low, a) => `[${Number(low.toPrecision(6))}, ${Number(upper[a].toPrecision(6))}]`);
  const measure = `${['length', 'area', 'volume'][dimension - 1]} ${Number(volume.toPrecision(8))}`;
  return `${file ? `${file.format}, ` : ''}${dimension}D, ${nodes} nodes, ${cells} cells (${kinds.join(', ')}), ${measure} in ${extent.join(' x ')}`;
}

function tablesOf({ boundaries, quality }: MeshDescription): TextTable[] {
  const titles = {
    nonOrthogonality: 'non-orthogonality, degrees',
    skewness: 'skewness',
    aspectRatio: 'aspect ratio',
    volumeRatio: 'volume ratio',
  };
  return [
    {
      header: ['boundary', 'faces'],
      rows: Object.entries(boundaries).map(([name, count]) => [name, String(count)]),
    },
    {
      header: ['quality', 'mean', 'worst', 'at'],
      rows: Object.entries(quality).map(([key, { mean, worst, at }]) => [
        titles[key as keyof typeof titles],
        formatNumber(mean, 3),
        formatNumber(worst, 3),
        at.map((x) => Number(x.toPrecision(4))).join(', '),
      ]),
    },
  ];
}
