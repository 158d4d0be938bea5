import type { CSSProperties, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { desk, save } from './client.js';

export type Ranges = [axis: number, low: number, high: number][];

/** Pixels. A shorter drag is a click. */
const LEAST_DRAG = 8;

/** The part of each axis that lies between two points of the screen, for a figure that tells its axes. */
function rangesOf(axes: string, box: DOMRect, scale: number, from: number[], to: number[]): Ranges {
  const scales: number[][] = JSON.parse(axes);
  return scales.flatMap(([axis, low, high, start, end], k): Ranges => {
    const [a, b] = [from[k], to[k]].map((pixel) => {
      const share = ((pixel - [box.left, box.top][k]) * scale - start) / (end - start);
      return low + (high - low) * Math.min(1, Math.max(0, share));
    });
    const digits = Math.max(0, 2 - Math.floor(Math.log10(Math.abs(b - a))));
    const round = (value: number): number => Number(value.toFixed(Math.min(digits, 100)));
    return a === b || Math.abs(to[k] - from[k]) < LEAST_DRAG
      ? []
      : [[axis, round(Math.min(a, b)), round(Math.max(a, b))]];
  });
}

/** Figures that the plots package has drawn, each with a button that saves it. A drag on one zooms. */
export function Figures({
  html,
  label,
  zoom,
}: {
  html: string;
  label: string;
  zoom?(ranges: Ranges): void;
}): JSX.Element {
  const host = useRef<HTMLElement>(null);
  const [band, setBand] = useState<CSSProperties>();
  /** New figures wait while a button is down, or its click would be lost. */
  const [isHeld, setHeld] = useState(false);
  const drawn = useRef('');
  useLayoutEffect(() => {
    if (isHeld || drawn.current === html) return;
    drawn.current = html;
    const focused = [...host.current!.querySelectorAll('button')].findIndex(
      (each) => each === document.activeElement,
    );
    host.current!.innerHTML = html;
    const legend = /<div class="legend">.*?<\/div>/s.exec(html)?.[0] ?? '';
    const sources = html.match(/<figure>.*?<\/figure>/gs) ?? [];
    for (const [k, figure] of [...host.current!.querySelectorAll('figure')].entries()) {
      const caption = figure.querySelector('figcaption')!.textContent!;
      const onclick = async (): Promise<void> =>
        save({
          name: `${caption.replace(/[^\w.-]+/g, '-')}.svg`,
          text: await desk.ask('svg', { figure: sources[k], legend }),
        });
      const button = Object.assign(document.createElement('button'), {
        textContent: 'SVG',
        className: 'small',
        ariaLabel: `Save ${caption} as SVG`,
        onclick,
      });
      figure.append(button);
      Object.assign(figure.querySelector('svg')!, { role: 'img', ariaLabel: caption });
      if (k === focused) button.focus({ preventScroll: true });
    }
  }, [html, isHeld]);

  function press({ target, clientX, clientY, button, pointerType }: PointerEvent): void {
    if (button !== 0) return;
    const svg =
      zoom && pointerType !== 'touch' && (target as Element).closest<SVGSVGElement>('svg[data-axes]');
    const aborter = new AbortController();
    const on = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      listener: (event: PointerEvent) => void,
    ): void => addEventListener(type, listener, { signal: aborter.signal });
    setHeld(true);
    if (svg) {
      const [box, axes] = [svg.getBoundingClientRect(), svg.dataset.axes!];
      const isLine = JSON.parse(axes).length === 1;
      on('pointermove', ({ clientX: x, clientY: y }) =>
        setBand({
          left: `${Math.min(x, clientX)}px`,
          width: `${Math.abs(x - clientX)}px`,
          top: `${isLine ? box.top : Math.min(y, clientY)}px`,
          height: `${isLine ? box.height : Math.abs(y - clientY)}px`,
        }),
      );
      on('pointerup', ({ clientX: x, clientY: y }) => {
        const ranges = rangesOf(axes, box, svg.viewBox.baseVal.width / box.width, [clientX, clientY], [x, y]);
        if (ranges.length > 0) zoom(ranges);
      });
    }
    for (const type of ['pointerup', 'pointercancel'] as const)
      on(type, () => (aborter.abort(), setBand(undefined), setTimeout(() => setHeld(false))));
  }
  return (
    <>
      <section ref={host} class={zoom && 'zooms'} aria-label={label} onPointerDown={press} />
      {band && <div class="band" style={band} />}
    </>
  );
}
