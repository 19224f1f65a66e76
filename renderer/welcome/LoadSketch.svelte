<!-- A drawing of one vehicle's load through a day, as the timeline shows it. -->
<script lang="ts">
  const LEG = 84;
  const FLOOR = 130;
  const TO_DELIVER = [100, 86, 70, 62, 44, 36, 22, 10, 0, 0];
  const PICKED_UP = [0, 0, 12, 12, 34, 50, 50, 68, 80, 94];
  const BOTH = TO_DELIVER.map((height, leg) => height + PICKED_UP[leg]);

  function steps(heights: number[]): string {
    return `M0 ${FLOOR}${heights.map((height) => `V${FLOOR - height}h${LEG}`).join('')}V${FLOOR}z`;
  }
</script>

<svg viewBox="0 0 840 132" role="img" aria-label="Goods to deliver fall through the day as goods picked up rise.">
  <path d={steps(BOTH)} class="pickup" />
  <path d={steps(TO_DELIVER)} class="delivery" />
  <path d="M0 20H840" class="limit" />
  <text x="840" y="13" text-anchor="end">Capacity</text>
  <text x="12" y="118">Still to deliver</text>
  <text x="828" y="118" text-anchor="end">Picked up</text>
</svg>

<style>
  path {
    fill: color-mix(in srgb, currentcolor 28%, var(--page));
    stroke: currentcolor;
  }
  .delivery {
    color: var(--delivery);
  }
  .pickup {
    color: var(--pickup);
  }
  .limit {
    color: var(--border-strong);
  }
  text {
    fill: var(--text);
    font-size: var(--text-small);
  }
</style>
