import type { Change, History, Update, Workspace } from '../../app/api/records.ts';
import type { Depot, Vehicle } from '../../app/model/fleet.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../app/model/settings.ts';
import { call } from './call.ts';
import { changedList, Replica } from './replica.ts';

/** The standing data, but for the customers. `settings` also serves as the `Display` of every formatter. */
class OpenWorkspace extends Replica<Workspace> {
  loaded = $state(false);
  empty = $state(false);
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  depots = $state.raw<Depot[]>([]);
  vehicles = $state.raw<Vehicle[]>([]);
  history = $state.raw<History>({ undo: null, redo: null });
  #historyRevision = 0;

  override receive(update: Update): Promise<void> {
    if (update.revision > this.#historyRevision) this.#adoptHistory(update);
    return super.receive(update);
  }

  protected fetch(): Promise<Workspace | undefined> {
    return call('workspace.open', null);
  }

  protected adopt(stored: Workspace): void {
    this.settings = stored.settings;
    this.depots = stored.depots;
    this.vehicles = stored.vehicles;
    this.empty = stored.empty;
    this.loaded = true;
    this.#adoptHistory(stored);
  }

  protected apply(change: Change): void {
    if (change.kind === 'settings') this.settings = change.settings;
    else this.empty = false;
    if (change.kind === 'depots') this.depots = changedList(this.depots, change);
    if (change.kind === 'vehicles') this.vehicles = changedList(this.vehicles, change);
  }

  #adoptHistory({ history, revision }: Update | Workspace): void {
    this.history = history;
    this.#historyRevision = revision;
  }
}

export const workspace = new OpenWorkspace();
