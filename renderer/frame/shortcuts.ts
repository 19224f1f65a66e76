import { travelInHistory } from '../state/edits.svelte.ts';

/** How the platform writes the key that shortcuts start with. */
export const COMMAND_KEY = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';

/** A field has its own undo, and a dialog holds edits that are not stored yet. */
function isTyping({ target }: KeyboardEvent): boolean {
  const typed = 'textarea, input:not([type=checkbox], [type=radio], [type=range]), [aria-modal=true]';
  return target instanceof Element && target.closest(typed) !== null;
}

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event)) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  void travelInHistory(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}
