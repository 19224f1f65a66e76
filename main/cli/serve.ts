import { resolve } from 'node:path';
import { Refusal } from '../../app/model/refusal.ts';
import { publishedAddress } from '../browser/address.ts';
import { serve } from '../browser/server.ts';
import { defaultDataFolder } from '../data-folder.ts';
import { AlreadyOpen } from '../safety/lock.ts';
import { defineCommand, numberFlag } from './command.ts';

export const command = defineCommand({
  operands: [],
  flags: {
    port: { value: 'N', help: 'The port on 127.0.0.1 (default: any that is free)' },
    data: { value: 'DIR', help: `Where the data is kept (default: ${defaultDataFolder()})` },
    'no-open': { help: 'Print the address, and open no browser' },
  },
  examples: ['loadline serve', 'loadline serve --port 8080 --data ./trial --no-open'],
  async run(_, flags) {
    const port = numberFlag('port', flags.port, { least: 0, most: 65_535 }) ?? 0;
    const dataFolder = resolve(flags.data ?? defaultDataFolder());
    const { url, close } = await serve({ dataFolder, port }).catch(async (error: unknown) => {
      const running = error instanceof AlreadyOpen && publishedAddress(dataFolder);
      if (!running) throw error;
      if (!flags['no-open']) await openBrowser(running);
      throw new Refusal(`${error.message} It is at ${running}`);
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        close();
        process.exit();
      });
    }
    console.log(url);
    console.error(`Loadline runs at that address, with its data in ${dataFolder}. Ctrl-C ends it.`);
    if (!flags['no-open']) await openBrowser(url);
  },
});

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  await open(url).catch(() => console.error('No browser could be started. Open the address yourself.'));
}
