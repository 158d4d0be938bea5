import type { Finding } from '@fluxloom/testkit';
import type { EditorView as Editor } from 'codemirror';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Setup } from '../protocol.js';
import { lab, save } from './client.js';
import { Empty } from './widgets.js';

const pluginWith = (
  role: string,
  body: string,
): string => `import { definePlugin, ${role} } from '@fluxloom/core';

export default definePlugin({
  name: 'my-schemes',
  provides: [
    ${role}({
${body}
    }),
  ],
});
`;

const STARTS = {
  reconstruction: pluginWith(
    'reconstruction',
    `      name: 'fromm',
      summary: "Fromm's unlimited central slope",
      order: 2,
      radius: 1,
      // The values around a cell -> the value at its high face.
      kernel: () => ([left, centre, right]) => centre + (right - left) / 4,`,
  ),
  flux: pluginWith(
    'flux',
    `      name: 'friedrichs',
      summary: 'The mean flux, less the jump times half the fastest speed',
      // Two primitive states, turned to the face -> the flux through it.
      kernel: ({ equations: { flux, speeds, toConserved } }) => (left, right) => {
        const fastest = Math.max(...[...speeds(left), ...speeds(right)].map((s) => Math.abs(s)));
        const jump = toConserved(right).map((q, k) => q - toConserved(left)[k]);
        return flux(left).map((f, k) => (f + flux(right)[k] - fastest * jump[k]) / 2);
      },`,
  ),
};

/** The text outlives the view. */
let draft: string | undefined;
/** The schemes that the last race added, as JSON. The next one replaces them. */
let added: string[] = [];

/** A finding in one of these roles names nothing that a scheme can choose. */
const NON_SCHEME_ROLES: readonly string[] = ['plugin', 'problem', 'boundary', 'flow', 'metric'];

function Verdict({ findings }: { findings: readonly Finding[] }): JSX.Element {
  const count = (status: Finding['status']): number =>
    findings.filter((each) => each.status === status).length;
  const [failed, passed, skipped] = [count('failed'), count('passed'), count('skipped')];
  const titleOf = ({ role, name }: Finding): string => `${role} ${name}`;
  return (
    <section class="card" aria-label="Verdict">
      <h2 aria-live="polite" class={failed > 0 ? 'failed' : 'passed'}>
        {failed > 0 ? `${failed} of ${failed + passed} checks failed` : `${passed} checks passed`}
        {skipped > 0 && `, ${skipped} skipped`}
      </h2>
      {[...new Set(findings.map(titleOf))].map((title) => (
        <>
          <p class="lead">{title}</p>
          <ul class="findings">
            {findings
              .filter((finding) => titleOf(finding) === title)
              .map(({ check, options, status, detail, input }) => (
                <li>
                  <b class={status} role="img" aria-label={status}>
                    {{ passed: '✓', failed: '✗', skipped: '–' }[status]}
                  </b>
                  {check} {Object.keys(options).length > 0 && JSON.stringify(options)}
                  {detail && <small>{detail}</small>}
                  {input !== undefined && <small>smallest input: {JSON.stringify(input)}</small>}
                </li>
              ))}
          </ul>
        </>
      ))}
    </section>
  );
}

/** `race` gets the set-up with the code, and with a scheme for each component in it. */
export function EditorView({ setup, race }: { setup: Setup; race(setup: Setup): void }): JSX.Element {
  const [host, editor] = [useRef<HTMLDivElement>(null), useRef<Editor>(undefined)];
  const [outcome, setOutcome] = useState<Finding[] | Error | 'checking'>();
  const [isReady, setReady] = useState(false);
  const latest = useRef(setup);
  latest.current = setup;
  const text = (): string => editor.current!.state.doc.toString();
  useEffect(() => {
    Promise.all([import('codemirror'), import('@codemirror/lang-javascript')]).then(
      ([{ basicSetup, EditorView }, { javascript }]) => {
        if (!host.current) return;
        const extensions = [
          basicSetup,
          javascript({ typescript: true }),
          EditorView.lineWrapping,
          EditorView.contentAttributes.of({ 'aria-label': 'Your scheme' }),
        ];
        const doc = draft ?? setup.code ?? STARTS.reconstruction;
        editor.current = new EditorView({ doc, extensions, parent: host.current });
        setReady(true);
      },
      setOutcome,
    );
    return () => {
      if (editor.current) draft = text();
      editor.current?.destroy();
      lab.cancel();
    };
  }, []);

  function check(then?: (code: string, findings: Finding[]) => void): void {
    const code = text();
    lab.cancel();
    setOutcome('checking');
    lab
      .ask('check', { ...setup, code })
      .then((found) => (setOutcome(found), then?.(code, found)), setOutcome);
  }
  function enter(code: string, findings: Finding[]): void {
    const schemeFindings = findings.filter(({ role }) => !NON_SCHEME_ROLES.includes(role));
    const own = [...new Set(schemeFindings.map(({ role, name }) => JSON.stringify({ [role]: name })))];
    const others = latest.current.schemes.filter(
      (scheme) => ![...added, ...own].includes(JSON.stringify(scheme)),
    );
    added = own;
    race({ ...latest.current, code, schemes: [...others, ...own.map((scheme) => JSON.parse(scheme))] });
  }
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    check();
  }
  return (
    <>
      <div class="bar">
        <button class="main" title="Ctrl-Enter" disabled={!isReady} onClick={() => check()}>
          Check
        </button>
        <button disabled={!isReady} onClick={() => check(enter)}>
          Race it
        </button>
        <button disabled={outcome !== 'checking'} onClick={() => (lab.cancel(), setOutcome(undefined))}>
          Cancel
        </button>
        <span class="spring" />
        {Object.entries(STARTS).map(([role, insert]) => (
          <button
            disabled={!isReady}
            onClick={() => (
              editor.current!.dispatch({ changes: { from: 0, to: text().length, insert } }),
              setOutcome(undefined)
            )}
          >
            Start a {role}
          </button>
        ))}
        <button
          disabled={!isReady}
          title="A plugin, for --plugin"
          onClick={() => save({ name: 'my-schemes.ts', text: text() })}
        >
          Save
        </button>
      </div>
      <div class="editing">
        <div ref={host} onKeyDownCapture={onKey} />
        {outcome === undefined ? (
          <Empty title="A scheme of your own">
            Check tests it for what it claims, such as its order. Race it adds it to the schemes of the race.
          </Empty>
        ) : outcome === 'checking' ? (
          <Empty title="Checking…" />
        ) : outcome instanceof Error ? (
          <p role="alert">{outcome.message}</p>
        ) : (
          <Verdict findings={outcome} />
        )}
      </div>
    </>
  );
}
