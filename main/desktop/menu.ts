import { shell, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../app/api/shell.ts';
import { logPath } from '../log.ts';
import { showAbout } from './about.ts';

const LINE: Item = { type: 'separator' };

export function menuTemplate(dataFolder: string, tell: (command: MenuCommand) => void): Item[] {
  const mac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, keys?: string): Item => ({
    label,
    accelerator: keys && `CmdOrCtrl+${keys}`,
    click: () => tell(command),
  });
  const about: Item = { label: 'About Loadline', click: () => void showAbout(dataFolder) };
  const settings = item('Settings', 'show-settings', ',');
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const macMenu: Item = {
    label: 'Loadline',
    submenu: [about, LINE, settings, LINE, ...roles('services', 'hide', 'hideOthers', 'unhide', 'quit')],
  };
  return [
    ...(mac ? [macMenu] : []),
    {
      label: '&File',
      submenu: [
        item('Import…', 'import', 'O'),
        LINE,
        item('Back Up…', 'back-up'),
        item('Restore a Backup…', 'restore'),
        LINE,
        ...(mac ? roles('close') : [settings, ...roles('quit')]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // The page hears these keys itself.
        { ...item('Undo', 'undo', 'Z'), registerAccelerator: false },
        { ...item('Redo', 'redo', 'Shift+Z'), registerAccelerator: false },
        LINE,
        ...roles('cut', 'copy', 'paste', 'selectAll'),
      ],
    },
    { label: '&Routes', submenu: [item('Plan Routes', 'plan', 'R'), item('Stop Planning', 'stop', '.')] },
    {
      label: '&View',
      submenu: [
        item('Plan', 'show-plan', '1'),
        item('Customers', 'show-customers', '2'),
        item('Fleet', 'show-fleet', '3'),
        LINE,
        ...roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'),
      ],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      submenu: [
        { label: 'Open the Log', click: () => void shell.openPath(logPath(dataFolder)) },
        { label: 'Open the Data Folder', click: () => void shell.openPath(dataFolder) },
        ...(mac ? [] : [LINE, about]),
      ],
    },
  ];
}
