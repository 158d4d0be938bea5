import type { LiveView } from '@fluxloom/plots';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Frame, Order } from '../protocol.js';
import { desk, save, track } from './client.js';
import { Figures } from './figures.js';
import { Claims } from './gallery.js';
import { Lanes } from './lanes.js';
import { Lens, zoomed } from './lens.js';
import { Empty, type ViewProps } from './widgets.js';

/** Milliseconds. A cancelled race can still be looked at if its worker survives, so that gets longer to stop. */
const PATIENCE = 5000;

const placeOf = ({ case: { problem, mesh, name } }: Order): string => JSON.stringify([problem, mesh, name]);

/** It runs whenever the set-up changes, and waits while another view is shown, whose timings it would spoil. */
export function RaceView({ order, width, isShown, fail }: ViewProps): JSX.Element {
  const [frame, setFrame] = useState<Frame>();
  const [state, setState] = useState<'running' | 'paused' | 'idle'>('idle');
  /** Whether the frame is still that of the race before. */
  const [isStale, setStale] = useState(false);
  const [view, setView] = useState<LiveView>({ showsMesh: false });
  const raced = useRef<Order>(undefined);
  const show = (drawn?: Frame): void => drawn && (setFrame(drawn), setStale(false));

  function start(): void {
    // A zoom belongs to one domain.
    const kept =
      raced.current && placeOf(raced.current) !== placeOf(order) ? { ...view, zoom: undefined } : view;
    raced.current = order;
    track.cancel();
    fail();
    setView(kept);
    setStale(true);
    setState('running');
    track
      .ask('race', { order, view: { ...kept, width } }, show)
      .catch((error) => (fail(error), setFrame(undefined)))
      .finally(() => setState('idle'));
  }
  function look(change: LiveView): void {
    setView({ ...view, ...change });
    track.ask('steer', { view: { ...view, ...change, width } }).then(show, fail);
  }
  function cancel(): void {
    track.cancel(PATIENCE);
    setState('idle');
    if (isStale) setFrame(undefined);
  }
  useLayoutEffect(() => void (isShown && raced.current !== order && start()), [order, isShown]);
  useEffect(
    () => void (state !== 'idle' && track.ask('steer', { paused: state === 'paused' || !isShown })),
    [state, isShown],
  );
  useEffect(() => void (raced.current && look({})), [width]);
  useEffect(() => () => track.cancel(), []);

  const { scene, claims } = frame ?? {};
  return (
    <>
      <div class="bar">
        <button class="main" onClick={start}>
          Run
        </button>
        <button
          disabled={state === 'idle'}
          onClick={() => setState(state === 'running' ? 'paused' : 'running')}
        >
          {state === 'paused' ? 'Resume' : 'Pause'}
        </button>
        <button disabled={state === 'idle'} onClick={cancel}>
          Cancel
        </button>
        {order.claim && (
          <span class="soft spring">
            <b>{order.claim.plugin}:</b> {order.claim.name}
          </span>
        )}
      </div>
      {frame ? (
        <div class={isStale ? 'stale' : undefined} inert={isStale} aria-hidden={isStale}>
          <Lanes
            lanes={frame.lanes}
            running={state === 'idle' ? 'cancelled' : state}
            saveCase={(scheme) => desk.ask('caseFile', { order, scheme }).then(save, fail)}
            saveSolution={(scheme) => track.ask('solution', scheme).then(save, fail)}
          />
          {frame.notices.map((notice) => (
            <p>{notice}</p>
          ))}
          {claims && (
            <section class="card" aria-label="The paper's values">
              <h2>The paper's values, and those of this run</h2>
              {claims.length > 0 ? (
                <Claims claims={claims} />
              ) : (
                <p>The set-up is no longer the paper's, so its values do not apply.</p>
              )}
            </section>
          )}
          {scene && (
            <>
              <Lens scene={scene} runs={frame.lanes.length} view={view} look={look} />
              <Figures html={scene.html} label="Solutions" zoom={(ranges) => look(zoomed(view, ranges))} />
            </>
          )}
        </div>
      ) : (
        <Empty title={state === 'idle' ? 'Nothing has run' : 'Fusing the kernels…'} />
      )}
    </>
  );
}
