<!-- The box over a cell being typed in. A text that cannot be read stays, with the reason below it. -->
<script lang="ts" module>
  /** Where the cursor goes afterwards; `all` writes every chosen row, and `away` means that the focus has left. */
  export type Finish = 'down' | 'up' | 'right' | 'left' | 'all' | 'away';
</script>

<script lang="ts">
  import { Popover } from 'bits-ui';
  import { untrack } from 'svelte';
  import { notices } from '../state/notices.svelte.ts';

  interface Props {
    label: string;
    text: string;
    /** Opened by typing, so the next key adds to the text. */
    typed: boolean;
    choices?: string[];
    /** Returns why the text cannot be stored. */
    onfinish: (text: string, how: Finish) => string | undefined;
    oncancel: () => void;
  }
  let { label, text: first, typed, choices, onfinish, oncancel }: Props = $props();
  let text = $state(untrack(() => first));
  let box = $state<HTMLElement | null>(null);
  let problem = $state<string>();
  let closed = false;

  function finish(how: Finish): void {
    closed = true;
    problem = onfinish(text.trim(), how);
    closed = problem === undefined;
  }

  function cancel(): void {
    closed = true;
    oncancel();
  }

  function onblur(): void {
    if (closed || !document.hasFocus()) return;
    finish('away');
    if (problem === undefined) return;
    notices.error(`${label} was not changed. ${problem}`);
    cancel();
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing) return;
    const finishes: Record<string, Finish> = {
      Enter: event.ctrlKey || event.metaKey ? 'all' : event.shiftKey ? 'up' : 'down',
      Tab: event.shiftKey ? 'left' : 'right',
      ...(!choices && { ArrowDown: 'down', ArrowUp: 'up' }),
    };
    if (event.key === 'Escape') cancel();
    else if (event.key in finishes) finish(finishes[event.key]);
    else return;
    event.preventDefault();
  }

  function start(element: HTMLElement): void {
    element.focus({ preventScroll: true });
    if (element instanceof HTMLInputElement && !typed) element.select();
  }
</script>

{#if choices}
  <select class="input" aria-label={label} bind:this={box} bind:value={text} use:start {onkeydown} {onblur}>
    {#each choices as choice, index (index)}<option>{choice}</option>{/each}
  </select>
{:else}
  <input
    class="input"
    autocomplete="off"
    spellcheck="false"
    aria-label={label}
    aria-invalid={problem !== undefined}
    bind:this={box}
    bind:value={text}
    use:start
    oninput={() => (problem = undefined)}
    {onkeydown}
    {onblur}
  />
{/if}
{#if problem}
  <Popover.Root open>
    <Popover.Portal>
      <Popover.Content
        class="floating"
        customAnchor={box}
        align="start"
        sideOffset={4}
        trapFocus={false}
        onOpenAutoFocus={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
      >
        <p role="alert">{problem}</p>
      </Popover.Content>
    </Popover.Portal>
  </Popover.Root>
{/if}

<style>
  .input {
    position: absolute;
    inset: 0;
    height: 100%;
    padding: 0 7px;
    border-radius: 0;
    text-align: inherit;
  }
  p {
    max-width: 340px;
    padding: var(--space-2) var(--space-3);
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
