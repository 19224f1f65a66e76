import type { Settings } from '../../app/model/settings.ts';
import { editLatest } from '../state/edits.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

/** The props that tie a field to a setting. Each change is stored at once. */
export function setting<Key extends keyof Settings>(
  key: Key,
  label: string,
): { label: string; value: Settings[Key]; onchange: (value: Settings[Key]) => void } {
  const onchange = (value: Settings[Key]): void =>
    void editLatest(() => ({
      label: `change "${label}"`,
      changes: [{ kind: 'settings', settings: { ...workspace.settings, [key]: value } }],
    }));
  return { label, value: workspace.settings[key], onchange };
}
