export interface Notice {
  id: number;
  text: string;
  kind: 'info' | 'error';
  action?: { label: string; run: () => void };
}

const MOST_NOTICES = 3;
const READING_MILLISECONDS = 6000;

/** Short messages in a corner of the window. Errors, and those that offer an action, stay until dismissed. */
class Notices {
  list = $state.raw<Notice[]>([]);
  #lastId = 0;

  info(text: string, action?: Notice['action']): void {
    const id = this.#add({ text, kind: 'info', action });
    if (!action) this.#dismissLater(id);
  }

  error(text: string, action?: Notice['action']): void {
    this.#add({ text, kind: 'error', action });
  }

  /** Why a gesture did nothing. It needs no answer, so it goes by itself. */
  refusal(text: string): void {
    this.#dismissLater(this.#add({ text, kind: 'error' }));
  }

  dismiss(id: number): void {
    this.list = this.list.filter((notice) => notice.id !== id);
  }

  #dismissLater(id: number): void {
    setTimeout(() => this.dismiss(id), READING_MILLISECONDS);
  }

  #add(notice: Omit<Notice, 'id'>): number {
    const id = ++this.#lastId;
    this.list = [...this.list.filter(({ text }) => text !== notice.text), { ...notice, id }].slice(-MOST_NOTICES);
    return id;
  }
}

export const notices = new Notices();
