<!-- Shown for as long as the sample's vehicles are in the fleet. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import { hasSample, removeSample } from './sample.ts';
</script>

{#if hasSample()}<Button variant="danger" onclick={removeSample}>Remove the sample</Button>{/if}
