import type { RoadSetup, RoadWork } from '../../app/api/roads.ts';
import { call, listen } from '../state/call.ts';

/** The map and the servers that are set up, and the long work that is under way with them. */
class Roads {
  setup = $state.raw<RoadSetup>({ travel: 'estimated', map: null, server: null, addressServer: null, sourceId: null });
  /** From 0 to 1, or `null` while there is no such work. */
  readonly progress = $state<Record<RoadWork, number | null>>({ map: null, tables: null, addresses: null });
  readonly findsAddresses: boolean = $derived(Boolean(this.setup.map ?? this.setup.addressServer));

  async follow(): Promise<void> {
    listen('roads.changed', (setup) => (this.setup = setup));
    listen('roads.progress', ({ work, done }) => (this.progress[work] = done));
    this.setup = (await call('roads.setup', null)) ?? this.setup;
  }
}

export const roads = new Roads();
