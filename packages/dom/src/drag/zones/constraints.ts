import type { XY } from '../../support/geometry.ts';

/** How far the proxy may go back and forth from where it started, and the size of its steps. */
export type AxisLimit = [back: number, forth: number, tick: number];

export interface Constraints {
  axes: [x?: AxisLimit, y?: AxisLimit];
  box?: { el: Element; padding: number[]; inContent: boolean };
}

/** The point nearest to `wanted` that the limits allow, for a proxy that started at `start`. */
export function constrain({ axes, box }: Constraints, start: XY, wanted: XY, proxy: HTMLElement): XY {
  const area = box?.el.getBoundingClientRect();
  return wanted.map((at, axis) => {
    let [back, forth, tick] = axes[axis] ?? [Infinity, Infinity, 0];
    if (box && area) {
      const { el, inContent } = box;
      const [top, right, bottom, left] = box.padding;
      const from = axis ? area.top + (inContent ? el.clientTop : 0) : area.left + (inContent ? el.clientLeft : 0);
      const size = inContent ? (axis ? el.clientHeight : el.clientWidth) : axis ? area.height : area.width;
      back = Math.min(back, start[axis] - from - (axis ? top : left));
      forth = Math.min(
        forth,
        from + size - (axis ? bottom + proxy.offsetHeight : right + proxy.offsetWidth) - start[axis],
      );
    }
    const clamp = (value: number, low: number, high: number): number => Math.max(Math.min(value, high), low);
    const moved = at - start[axis];
    if (!(tick > 1)) return start[axis] + clamp(moved, -back, forth);
    return start[axis] + clamp(Math.round(moved / tick), -Math.floor(back / tick), Math.floor(forth / tick)) * tick;
  }) as XY;
}
