import { parse, stringify } from 'devalue';
import type { BackendEvent, Reply, Transport } from '../../app/api.ts';
import { TOKEN_HEADER, type WireMessage } from '../../app/api/wire.ts';
import { chooseFile, download } from './files.ts';

const LOST = 'Loadline is not running any more. What you did before now is stored. Start it again to go on.';

export function httpTransport(): Transport {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const headers = { [TOKEN_HEADER]: token };
  const listeners = new Set<(event: BackendEvent) => void>();
  const tell = (event: BackendEvent): void => listeners.forEach((listener) => listener(event));
  const events = fetch('/events', { headers });
  /** Why this page no longer hears of changes. It may then make none, as they would build on old data. */
  let cutOff: string | null = null;

  async function followEvents(): Promise<void> {
    let last: BackendEvent | undefined;
    try {
      for await (const message of messagesOf(await events)) if (message.kind === 'event') tell((last = message.event));
    } catch {
      last = undefined;
    }
    cutOff = last?.name === 'trouble' ? last.data.message : LOST;
    if (cutOff === LOST) tell({ name: 'trouble', data: { message: LOST } });
  }

  async function upload(id: string, extensions: string[]): Promise<void> {
    const file = await chooseFile(extensions);
    const query = new URLSearchParams(file ? { id, name: file.name } : { id });
    await fetch(`/upload?${query}`, { method: 'POST', headers, body: file });
  }

  async function send(body: string): Promise<Reply<unknown>> {
    // Only once the page is listening, or it could miss what happens just after its first answer.
    await events;
    if (cutOff) return refusal(cutOff);
    const response = await fetch('/call', { method: 'POST', headers, body });
    if (!response.ok) return refusal(await response.text());
    let reply = refusal(LOST);
    for await (const message of messagesOf(response)) {
      if (message.kind === 'reply') reply = message.reply;
      if (message.kind === 'download') download(`/download?id=${message.id}&token=${token}`, message.name);
      if (message.kind === 'upload') await upload(message.id, message.extensions);
    }
    return reply;
  }

  void followEvents();
  return {
    // The clone fails on what Electron could not send either, such as a Svelte proxy.
    call: async (name, input) =>
      send(stringify(structuredClone({ name, input }))).catch(() => refusal(LOST)) as Promise<Reply<never>>,
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

function refusal(message: string): Reply<unknown> {
  return { ok: false, refused: true, message };
}

async function* messagesOf({ body }: Response): AsyncGenerator<WireMessage> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let begun = '';
  for (let piece = await reader?.read(); piece?.value !== undefined; piece = await reader?.read()) {
    const [first, ...others] = piece.value.split('\n');
    const lines = [begun + first, ...others];
    begun = lines.pop() ?? '';
    for (const line of lines) yield parse(line);
  }
}
