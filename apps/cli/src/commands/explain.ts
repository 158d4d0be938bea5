import { InputError, unknownName } from '@fluxloom/core';
import { formatCase } from '@fluxloom/io';
import { CaseSource, isFile, looksLikePath } from '../case-source.js';
import { type Entry, entryOf } from '../catalogue.js';
import { EXIT } from '../exit.js';
import { type Flags, CommandContext } from '../command-context.js';
import { columns } from '../text.js';

export async function explain(name: string, flags: Flags): Promise<number> {
  const context = await CommandContext.open(flags);
  const { registry } = context;
  // A name may stand in several roles, as euler does.
  const components = isFile(name)
    ? []
    : registry.components.filter((each) => each.name === name).map((each) => entryOf(registry, each));
  const isCase = isFile(name) || looksLikePath(name) || components.some(({ role }) => role === 'problem');
  if (!isCase && components.length === 0) {
    throw new InputError(
      `${unknownName(
        'component or case',
        name,
        registry.components.map((each) => each.name),
      ).replace(/ The choices .*/, '')} See fluxloom list.`,
    );
  }
  const sections = components.map(describe);
  if (!isCase) {
    context.print({ format: 1, components }, [sections.join('\n\n')]);
    return EXIT.done;
  }

  // Building the solver finds what is wrong with a case that reading it cannot.
  const source = new CaseSource(name, flags.set, registry);
  const solver = await source.blaming(() => context.compose(source.data, { backend: 'js' }));
  context.notify(solver.notices);
  const { reference, ...shown } = solver.case as { reference?: Record<string, unknown[]> };
  const table = reference
    ? `# reference: ${reference.x.length} rows of ${Object.keys(reference).join(', ')}`
    : '';
  context.print({ format: 1, components, composition: solver.composition, case: solver.case }, [
    [...sections, (formatCase(shown) + table).trimEnd()].join('\n\n'),
  ]);
  return EXIT.done;
}

function describe({ role, name, plugin, summary, citation, claims, traits, needs, options }: Entry): string {
  const facts = [
    ['paper', citation ?? ''],
    [
      'claims',
      Object.entries(claims)
        .map(([claim, value]) => (value === true ? claim : `${claim} ${value}`))
        .join(', '),
    ],
    ['traits', traits.join(', ')],
    [
      'needs',
      Object.entries(needs)
        .map(([other, wanted]) => (wanted.length > 0 ? `${other} (${wanted.join(', ')})` : other))
        .join(', '),
    ],
  ].filter(([, text]) => text !== '');
  const optionLines = options.flatMap((option) => {
    const fallback = option.required
      ? ' (required)'
      : option.default === undefined
        ? ''
        : ` (default ${JSON.stringify(option.default)})`;
    return [
      `    ${option.name}: ${option.type}${fallback}`,
      ...(option.description ? [`        ${option.description}`] : []),
    ];
  });
  return [
    `${name} (${role}, from the plugin ${plugin})`,
    `  ${summary}`,
    ...columns(facts, '  '),
    ...(options.length > 0 ? ['  options', ...optionLines] : []),
  ].join('\n');
}
