import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dialog, shell } from 'electron';
import { VERSION } from '../about.ts';
import { ROOT } from '../paths.ts';

export async function showAbout(dataFolder: string): Promise<void> {
  const { response } = await dialog.showMessageBox({
    title: 'About Loadline',
    message: `Loadline ${VERSION}`,
    detail:
      'Plans routes that deliver goods and bring goods back.\nMIT licence. Map data © OpenStreetMap contributors.',
    buttons: ['Close', 'Licences'],
    cancelId: 0,
  });
  if (response === 0) return;
  // Another program cannot open a file inside the app's archive.
  const copy = join(dataFolder, 'licences.txt');
  await writeFile(copy, await readFile(join(ROOT, 'out/licences.txt')));
  await shell.openPath(copy);
}
