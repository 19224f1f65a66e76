import type { Line } from '../../../app/roads/mercator.ts';

const PAGE_NODES = 4096;
const WIDEST_PAGE = 2 ** 31 - 1;

/** Each node takes three numbers: how far its id lies past the page's first, then x and y. */
interface Page {
  firstId: number;
  count: number;
  numbers: Int32Array;
}

/** Where each node lies, in 12 bytes a node. A `Map` takes six times that, and holds 16 million at most. */
export class NodePlaces {
  private readonly pages: Page[] = [];
  private lastId = 0;

  /** Returns `false`, and keeps nothing, unless the id is above all before it. */
  add(id: number, x: number, y: number): boolean {
    if (id <= this.lastId) return false;
    this.lastId = id;
    let page = this.pages.at(-1);
    if (!page || page.count === PAGE_NODES || id - page.firstId > WIDEST_PAGE) {
      this.pages.push((page = { firstId: id, count: 0, numbers: new Int32Array(3 * PAGE_NODES) }));
    }
    const at = 3 * page.count++;
    page.numbers[at] = id - page.firstId;
    page.numbers[at + 1] = x;
    page.numbers[at + 2] = y;
    return true;
  }

  /** Without the nodes that the extract has cut off. */
  lineOf(ids: number[]): Line {
    const { pages } = this;
    const line: Line = [];
    for (const id of pages.length > 0 ? ids : []) {
      const { firstId, count, numbers } = pages[lastWhere(pages.length, (index) => pages[index].firstId <= id)];
      const at = 3 * lastWhere(count, (index) => numbers[3 * index] <= id - firstId);
      if (numbers[at] === id - firstId) line.push(numbers[at + 1], numbers[at + 2]);
    }
    return line;
  }
}

/** By halving. 0 if the test holds nowhere. */
function lastWhere(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (test(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
