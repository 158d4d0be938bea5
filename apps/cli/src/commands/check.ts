import { nodePlatform } from '@fluxloom/kernel/node';
import { checkPlugin, describeFailure, type Finding, titleOf } from '@fluxloom/testkit';
import { EXIT } from '../exit.js';
import { type Flags, CommandContext } from '../command-context.js';

const MARKS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };

export async function check(names: readonly string[], flags: Flags & { match?: string }): Promise<number> {
  const { context, plugins } = await CommandContext.openOn(names, flags);
  const surroundings = { registry: context.registry, backend: flags.backend, platform: nodePlatform() };
  const checks: (Finding & { plugin: string })[] = [];
  for (const plugin of plugins) {
    const provides = plugin.provides.filter(({ name }) => name.includes(flags.match ?? ''));
    if (provides.length === 0 && (plugins.length > 1 || flags.match)) continue;
    for await (const found of checkPlugin({ ...plugin, provides }, surroundings)) {
      const finding = { ...found, detail: found.detail && context.loader.locate(found.detail) };
      if (checks.length === 0 || titleOf(checks.at(-1)!) !== titleOf(finding)) context.say(titleOf(finding));
      checks.push({ plugin: plugin.name, ...finding });
      context.say(
        `  ${MARKS[finding.status]} ${finding.check}${finding.detail && finding.status !== 'failed' ? `: ${finding.detail}` : ''}`,
      );
    }
  }
  const failures = checks.filter(({ status }) => status === 'failed');
  const passed = checks.filter(({ status }) => status === 'passed').length;
  const isPassed = failures.length === 0 && passed > 0;
  context.print({ format: 1, passed: isPassed, checks }, [
    ...failures.flatMap((failure) => ['', describeFailure(failure)]),
    '',
    checks.length === 0
      ? 'Nothing was checked: no component matches.'
      : `${passed} passed, ${failures.length} failed, ${checks.length - passed - failures.length} skipped.`,
  ]);
  return isPassed ? EXIT.done : EXIT.failed;
}
