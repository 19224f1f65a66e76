import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { writeWhole } from '../files.ts';
import type { FileServices } from '../handlers/handler.ts';

export function nativeFiles(parent: () => BrowserWindow): FileServices {
  let lastFolder: string | undefined;
  return {
    async save(file) {
      const extension = extname(file.name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(parent(), {
        defaultPath: join(lastFolder ?? app.getPath('documents'), basename(file.name)),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return null;
      await writeWhole(filePath, file);
      lastFolder = dirname(filePath);
      return basename(filePath);
    },
    async pick({ title, extensions }, use) {
      const { canceled, filePaths } = await dialog.showOpenDialog(parent(), {
        title,
        filters: [{ name: extensions.join(', '), extensions }],
        properties: ['openFile'],
      });
      return canceled ? null : use({ name: basename(filePaths[0]), path: filePaths[0] });
    },
  };
}
