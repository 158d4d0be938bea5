import type { Component } from '@fluxloom/core';
import { describeByDefault, describeOptions, type Registry } from '@fluxloom/core/host';

export type Entry = Pick<Component, 'role' | 'name' | 'summary' | 'citation'> &
  ReturnType<typeof describeByDefault> & { plugin: string; options: ReturnType<typeof describeOptions> };

/** All that a component declares, as plain data. */
export function entryOf(registry: Registry, component: Component): Entry {
  const { role, name, summary, citation } = component;
  return {
    role,
    name,
    summary,
    citation,
    plugin: registry.ownerOf(component),
    ...describeByDefault(component),
    options: describeOptions(component.options),
  };
}
