import type { CallInput, CallName, CallOutput, Events } from '../../app/api.ts';
import { transport } from '../backend/transport.ts';
import { notices } from './notices.svelte.ts';

/** Asks main. A refusal or a failure is shown to the user, and the answer is then `undefined`. */
export async function call<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<CallOutput<Name> | undefined> {
  const reply = await transport.call(name, input);
  if (reply.ok) return reply.value;
  notices.error(reply.message);
  return undefined;
}

/** Returns the way to stop listening. */
export function listen<Name extends keyof Events>(name: Name, listener: (data: Events[Name]) => void): () => void {
  return transport.listen((event) => {
    if (event.name === name) listener(event.data as Events[Name]);
  });
}
