<script lang="ts">
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  let { error, retry }: { error: unknown; retry: () => void } = $props();
</script>

<EmptyState
  title="This screen could not be drawn"
  text="Your data is safe. Undo the last edit, then try again. The fault was: {String(error)}"
>
  <Button onclick={retry}>Try again</Button>
</EmptyState>
