import { tick } from 'svelte';

/** The keyboard goes back and forth between the route list and the card of what is selected. */
export const LIST_ID = 'route-list';
export const CARD_ID = 'selection-card';

export function focusList(): void {
  document.getElementById(LIST_ID)?.focus();
}

export async function focusCard(): Promise<void> {
  await tick();
  document.querySelector<HTMLElement>(`#${CARD_ID} .body :is(input, button):enabled`)?.focus();
}
