export type ScreenName = 'plan' | 'customers' | 'fleet' | 'compare' | 'settings';

class Screen {
  current = $state<ScreenName>('plan');
  /** The panel under the map. */
  panel = $state<'load' | 'orders'>('load');
  panelHeight = $state(290);
}

export const screen = new Screen();
