import { InputError, unknownName } from '@fluxloom/core';
import { entryOf } from '../catalogue.js';
import { EXIT } from '../exit.js';
import { type Flags, CommandContext } from '../command-context.js';
import { columns } from '../text.js';

export async function list(wanted: string | undefined, flags: Flags): Promise<number> {
  const context = await CommandContext.open(flags);
  const { registry } = context;
  const forms = (name: string): string[] => [name, `${name}s`, `${name}es`, name.replace(/y$/, 'ies')];
  const roles = registry.roles.filter(({ name }) =>
    wanted === undefined ? registry.inRole(name).length > 0 : forms(name).includes(wanted),
  );
  if (roles.length === 0)
    throw new InputError(
      unknownName(
        'role',
        wanted!,
        registry.roles.map(({ name }) => name),
      ),
    );

  const components = roles
    .flatMap(({ name }) => registry.inRole(name))
    .map((component) => entryOf(registry, component));
  const text = roles.flatMap((role) => [
    `${role.name}: ${role.summary}`,
    ...columns(
      registry.inRole(role.name).map(({ name, summary }) => [name, summary]),
      '  ',
    ),
    '',
  ]);
  context.print({ format: 1, components }, [...text, 'fluxloom explain NAME shows the options of one.']);
  return EXIT.done;
}
