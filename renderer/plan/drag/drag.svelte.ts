import type { Attachment } from 'svelte/attachments';
import { alike } from '../../../app/edits/differences.ts';
import type { Goods } from '../../../app/edits/move.ts';
import { previewOf, type Preview } from '../../../app/edits/preview.ts';
import type { Refusal } from '../../../app/model/refusal.ts';
import type { Point } from '../../map/geometry.ts';
import { day } from '../../state/day.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { shown } from '../../state/shown.svelte.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { attempt } from '../../ui/attempt.ts';
import { send, sent, type Target } from '../actions.ts';
import { board } from '../board.svelte.ts';
import { scrollNearEdge } from './scroll.ts';

/** A press that moves less than this many pixels is a click. */
const SLACK = 5;

const zones = new WeakMap<Element, (pointer: Point, box: DOMRect) => Target | null>();

/** Makes an element a place to drop stops. */
export function dropZone(targetAt: (pointer: Point, box: DOMRect) => Target | null): Attachment {
  return (element) => void zones.set(element, targetAt);
}

/** Stops on their way from the list or the timeline to either. */
class Drag {
  /** `null` when nothing is being dragged. */
  goods = $state.raw<Goods[] | null>(null);
  pointer = $state.raw<Point>({ x: 0, y: 0 });
  target = $state.raw<Target | null>(null);
  readonly preview: Preview | Refusal | null = $derived.by(() => {
    const { goods, target } = this;
    if (!goods || !target) return null;
    return attempt(() =>
      previewOf(day.report, sent(day.prepared.problem, day.plan, goods, target), workspace.settings),
    );
  });

  /** A selected stop takes the other selected ones along. A press that becomes no drag calls `onclick`. */
  press(down: PointerEvent, pressed: Goods | null, onclick: () => void): void {
    if (down.button !== 0) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const scrolling = setInterval(() => this.goods && scrollNearEdge(this.pointer) && this.#aim(), 30);
    const end = (): void => {
      listening.abort();
      clearInterval(scrolling);
      this.goods = this.target = null;
    };
    const onmove = ({ x, y }: PointerEvent): void => {
      if (!pressed) return;
      if (!this.goods && (!shown.editable || Math.hypot(x - down.x, y - down.y) < SLACK)) return;
      this.goods ??= selection.has(pressed) ? board.view.stops.filter((stop) => selection.has(stop)) : [pressed];
      this.pointer = { x, y };
      this.#aim();
    };
    const onup = (): void => {
      const { goods, target } = this;
      end();
      if (!goods) onclick();
      else if (target) void send(goods, target);
    };
    const onkey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      end();
    };
    addEventListener('pointermove', onmove, options);
    addEventListener('pointerup', onup, options);
    addEventListener('pointercancel', end, options);
    addEventListener('keydown', onkey, options);
  }

  #aim(): void {
    let element = document.elementFromPoint(this.pointer.x, this.pointer.y);
    while (element && !zones.has(element)) element = element.parentElement;
    const target = (element && zones.get(element)?.(this.pointer, element.getBoundingClientRect())) ?? null;
    // Judging the move takes time, so it happens once for each place.
    if (!alike(target, this.target)) this.target = target;
  }
}

export const drag = new Drag();
