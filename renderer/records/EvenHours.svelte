<script lang="ts">
  let { value, onchange }: { value: number; onchange: (value: number) => void } = $props();
</script>

<input type="range" aria-label="How even" min="0" max="100" step="5" bind:value onchange={() => onchange(value)} />
