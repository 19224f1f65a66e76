<script lang="ts">
  import type { Candidate } from '../../app/addresses/address.ts';

  const ROUGH = { house: '', street: 'street', town: 'town centre' };

  let { candidate }: { candidate: Candidate } = $props();
</script>

<span class="truncate">{candidate.label} <span class="muted">{ROUGH[candidate.quality]}</span></span>
