import { MediaQuery } from 'svelte/reactivity';
import { workspace } from './workspace.svelte.ts';

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

/** For what is drawn on canvas, which does not follow the style sheet by itself. */
export const theme = {
  get dark(): boolean {
    const wanted = workspace.settings.theme;
    return wanted === 'system' ? systemIsDark.current : wanted === 'dark';
  },
};
