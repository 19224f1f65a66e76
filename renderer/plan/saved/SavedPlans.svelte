<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { day } from '../../state/day.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import CompareDialog from './CompareDialog.svelte';
  import SavedPlansDialog from './SavedPlansDialog.svelte';

  let dialog = $state<'list' | 'compare' | null>(null);
  const close = (): null => (dialog = null);
</script>

<Button icon={Bookmark} onclick={() => (dialog = 'list')}>
  Saved plans{day.savedPlans.length > 0 ? ` (${day.savedPlans.length})` : ''}
</Button>
{#if dialog === 'list'}<SavedPlansDialog onclose={close} oncompare={() => (dialog = 'compare')} />{/if}
{#if dialog === 'compare'}<CompareDialog onclose={close} />{/if}
