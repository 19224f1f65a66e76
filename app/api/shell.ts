/** What the window's menu can ask of the page. */
export type MenuCommand =
  | 'import'
  | 'undo'
  | 'redo'
  | 'plan'
  | 'stop'
  | 'show-plan'
  | 'show-customers'
  | 'show-fleet'
  | 'show-settings'
  | 'back-up'
  | 'restore';

export interface ShellEvents {
  /** Something went wrong outside any call: a backup failed, or the page lost its backend. */
  trouble: { message: string };
  menu: { command: MenuCommand };
}
