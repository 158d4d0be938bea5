import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as core from '@fluxloom/core';
import { type PluginFiles, recordInputFile } from '@fluxloom/io/node';
import * as kernel from '@fluxloom/kernel';
import * as linalg from '@fluxloom/linalg';
import * as fluxloom from 'fluxloom';
import * as parts from 'fluxloom/parts';
import type { Jiti } from 'jiti';
import { hashDependencies, observeFiles } from './plugin-files.js';

const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs'].map((extension) => `fluxloom.config.${extension}`);

/** These come from the running copy, so a lone file needs nothing installed beside it. */
const VIRTUAL_MODULES = {
  '@fluxloom/core': core,
  '@fluxloom/kernel': kernel,
  '@fluxloom/linalg': linalg,
  fluxloom,
  'fluxloom/plugin': core,
  'fluxloom/parts': parts,
  'fluxloom/kernel': kernel,
  zod: { ...core.z, z: core.z },
};
/** The product's own code is no part of a plugin, so an upgrade does not block resuming. */
const PRODUCT_SPECIFIER = /^(@fluxloom\/|(fluxloom|zod)($|\/))/;

const isPlugin = (value: unknown): value is core.Plugin =>
  Array.isArray((value as core.Plugin | undefined)?.provides);

/** The entry of a package's directory. Its source comes first, so that it need not be built. */
function entryOf(directory: string): string {
  const manifest = join(directory, 'package.json');
  const { exports, main } = existsSync(manifest)
    ? JSON.parse(readFileSync(manifest, 'utf8'))
    : ({} as Record<string, never>);
  let target = exports?.['.'] ?? exports ?? main;
  while (typeof target === 'object' && target) target = target.import ?? target.default;
  return (
    ['src/index.ts', target, 'index.ts', 'index.js']
      .filter(Boolean)
      .map((file) => join(directory, file))
      .find(existsSync) ?? directory
  );
}

/** Loads plugins by path or package name. TypeScript needs no build step. */
export class PluginLoader {
  /** The text of each file that was loaded. */
  private readonly sources = new Map<string, string>();
  /** The digest of each file that a plugin depends on, by path. */
  private readonly digests = new Map<core.Plugin, ReadonlyMap<string, string>>();
  private readonly loaded = new Map<string, core.Plugin>();
  private jiti?: Jiti;

  /** The plugins that the working directory's configuration lists, if it has one. */
  async configured(): Promise<core.Plugin[]> {
    const file = CONFIG_NAMES.find((name) => existsSync(name));
    if (!file) return [];
    const { value, digests } = await this.import(resolve(file), file);
    const { plugins, ...rest } = (value ?? {}) as { plugins?: unknown };
    if (!Array.isArray(plugins) || Object.keys(rest).length > 0)
      throw new core.InputError(`${file}: its default export must be { plugins: [...] }`);
    const found: core.Plugin[] = [];
    for (const [k, entry] of plugins.entries()) {
      if (typeof entry !== 'string' && !isPlugin(entry))
        throw new core.InputError(
          `${file}: item ${k + 1} of "plugins" must be a plugin, a path or a package's name`,
        );
      if (isPlugin(entry) && !this.digests.has(entry)) this.digests.set(entry, digests);
      found.push(isPlugin(entry) ? entry : await this.load(entry));
    }
    return found;
  }

  async load(specifier: string): Promise<core.Plugin> {
    const isLocal = existsSync(specifier);
    const target =
      isLocal && statSync(specifier).isDirectory()
        ? entryOf(resolve(specifier))
        : isLocal
          ? resolve(specifier)
          : specifier;
    if (this.loaded.has(target)) return this.loaded.get(target)!;
    const { value: plugin, digests } = await this.import(target, `the plugin ${specifier}`);
    if (!isPlugin(plugin))
      throw new core.InputError(
        `cannot load the plugin ${specifier}: its default export must be definePlugin({ name, provides })`,
      );
    this.loaded.set(target, plugin);
    this.digests.set(plugin, digests);
    return plugin;
  }

  /** The files of those of `plugins` that were loaded here; a built-in plugin has none. */
  getFiles(plugins: readonly core.Plugin[]): PluginFiles {
    return Object.fromEntries(
      plugins.flatMap((plugin) =>
        this.digests.has(plugin) ? [[plugin.name, this.digests.get(plugin)!]] : [],
      ),
    );
  }

  /** Puts the file and line before a message that quotes a line of a loaded kernel. */
  locate(message: string): string {
    const quoted = /cannot be fused: .*?, in: (.+)$/.exec(message)?.[1];
    for (const [filename, source] of quoted ? this.sources : []) {
      // The transform keeps every statement on its line.
      const line = [
        this.jiti!.transform({
          source,
          filename,
          ts: true,
          async: true,
          retainLines: true,
          interopDefault: true,
        }),
        source,
      ]
        .map((text) => text.split('\n').findIndex((each) => each.includes(quoted!)))
        .find((index) => index >= 0);
      if (line !== undefined)
        return `${relative('.', filename)}:${line + 1}: ${message.slice(0, -quoted!.length)}${source.split('\n')[line].trim().slice(0, 160)}`;
    }
    return message;
  }

  private async import(
    target: string,
    title: string,
  ): Promise<{ value: unknown; digests: Map<string, string> }> {
    const fail = (reason: string): never => {
      throw new core.InputError(`cannot load ${title}: ${reason}`);
    };
    const jiti = (this.jiti ??= (await import('jiti')).createJiti(resolve('fluxloom.js'), {
      fsCache: false,
      transformOptions: { retainLines: true },
      virtualModules: VIRTUAL_MODULES,
    }));
    const url = jiti.esmResolve(target, { try: true }) ?? fail('there is no such file or package');
    const { value, files } = await observeFiles(() => jiti.import(url, { default: true })).catch(
      (error: Error) => fail(error.message.replace(/\s+/g, ' ').trim()),
    );
    const entry = url.startsWith('file:') ? fileURLToPath(url) : url;
    const digests = hashDependencies([entry, ...files], (specifier, importer) =>
      PRODUCT_SPECIFIER.test(specifier)
        ? undefined
        : jiti.esmResolve(specifier, { parentURL: pathToFileURL(importer), try: true }),
    );
    for (const file of digests.keys()) {
      recordInputFile(file);
      if (/\.[cm]?[jt]s$/.test(file) && !relative(dirname(entry), file).includes('node_modules'))
        this.sources.set(file, readFileSync(file, 'utf8'));
    }
    return { value, digests };
  }
}
