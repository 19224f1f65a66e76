<!-- Where a road or address server is entered and tried. -->
<script lang="ts" generics="Kind extends string">
  import { untrack } from 'svelte';
  import type { Reply } from '../../app/api.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  type Server = { kind: Kind; url: string; key?: string };
  interface Props {
    title: string;
    description: string;
    names: Record<Kind, string>;
    examples: Record<Kind, string>;
    stored: { kind: Kind; url: string; hasKey?: boolean } | null;
    takesKey?: boolean;
    test: (server: Server) => Promise<Reply<string>>;
    save: (server: Server | null) => Promise<Reply<null>>;
    onclose: () => void;
  }
  let { title, description, names, examples, stored, takesKey, test, save, onclose }: Props = $props();
  const options = $derived((Object.keys(names) as Kind[]).map((value) => ({ value, label: names[value] })));
  let kind = $state(untrack(() => stored?.kind ?? options[0].value));
  let url = $state(untrack(() => stored?.url ?? ''));
  let key = $state('');
  let testing = $state(false);
  const server: Server = $derived({ kind, url, ...(key && { key }) });
  /** It says nothing about a server that has been changed since. */
  let verdict = $state.raw<{ about: Server; ok: boolean; text: string }>();

  async function tryOut(): Promise<void> {
    const about = server;
    [testing, verdict] = [true, undefined];
    const reply = await test(about);
    [testing, verdict] = [false, { about, ok: reply.ok, text: reply.ok ? reply.value : reply.message }];
  }

  async function keep(chosen: Server | null): Promise<void> {
    const reply = await save(chosen);
    if (reply.ok) onclose();
    else verdict = { about: server, ok: false, text: reply.message };
  }
</script>

<Dialog {title} {description} width={540} {onclose} onsubmit={() => keep(server)}>
  <div class="stack">
    <SelectField label="Kind of server" {options} bind:value={kind} />
    <TextField label="Address" hint="Such as {examples[kind]}" required bind:value={url} />
    {#if takesKey}
      <TextField
        label="Key"
        type="password"
        placeholder={stored?.hasKey ? 'The stored key' : 'None'}
        hint="Only if the server asks for one. It stays on this computer, and out of backups and exports."
        bind:value={key}
      />
    {/if}
    {#if verdict?.about === server}<Notice tone={verdict.ok ? 'success' : 'danger'}>{verdict.text}</Notice>{/if}
  </div>
  {#snippet footer()}
    {#if stored}<Button variant="danger" style="margin-right: auto" onclick={() => keep(null)}>Remove</Button>{/if}
    <Button disabled={testing} onclick={tryOut}>{testing ? 'Testing…' : 'Test'}</Button>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Use this server</Button>
  {/snippet}
</Dialog>
