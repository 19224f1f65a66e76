<!-- The edge between the map and the panel under it, moved by dragging or with the arrow keys. -->
<script lang="ts">
  const STEP = 44;
  const LEAST = 120;

  let { height = $bindable(), most }: { height: number; most: number } = $props();
  let grip: { y: number; height: number } | null = null;

  function resize(wanted: number): void {
    height = Math.max(LEAST, Math.min(most, wanted));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: Element }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { y: event.y, height: Math.min(height, most) };
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'ArrowUp' || key === 'ArrowDown') resize(height + (key === 'ArrowUp' ? STEP : -STEP));
  }
</script>

<div
  role="slider"
  tabindex="0"
  aria-label="Height of the panel"
  aria-orientation="vertical"
  aria-valuenow={height}
  aria-valuemin={LEAST}
  aria-valuemax={most}
  {onpointerdown}
  {onkeydown}
  onpointermove={({ y }) => grip && resize(grip.height + grip.y - y)}
  onlostpointercapture={() => (grip = null)}
></div>

<style>
  div {
    position: relative;
    z-index: var(--layer-over-map);
    height: 7px;
    margin: -3px 0;
    outline: none;
    background: linear-gradient(var(--border), var(--border)) center / 100% 1px no-repeat;
    cursor: row-resize;
    touch-action: none;
  }
  div:hover,
  div:focus-visible {
    background: linear-gradient(var(--accent), var(--accent)) center / 100% 3px no-repeat;
  }
</style>
