import { createHash, randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { RoadServer, RoadSetup } from '../../app/api/roads.ts';
import type { Day, RoadTravel } from '../../app/model/day.ts';
import type { Plan } from '../../app/model/plan.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { AddressServers } from '../addresses/address-server.ts';
import type { Context } from '../handlers/handler.ts';
import { checkedServer, noChoices, readChoices, writeChoices, type RoadChoices } from './choices.ts';
import { serverRouter } from './engines/servers.ts';
import { buildMap, readMapInfo, removeFolder } from './map-folder.ts';
import { OpenMap } from './open-map.ts';
import type { Extract } from './osm/blocks.ts';
import { RoadSource } from './road-source.ts';
import { Work } from './work.ts';

type Surroundings = Pick<Context, 'dataFolder' | 'jobs' | 'emit'>;

/** The app's map and road server, and which of them gives the travel times. */
export class Roads {
  readonly work: Work;
  readonly addressServers: AddressServers;
  choices: RoadChoices;
  map: OpenMap | null = null;
  private server: { id: string; roads: RoadSource } | null = null;
  private readonly surroundings: Surroundings;
  private readonly choicesPath: string;
  /** Holds a folder for the map and one for the server's cache, each named by its id. */
  private readonly folder: string;

  constructor(surroundings: Surroundings) {
    const { dataFolder, emit } = (this.surroundings = surroundings);
    this.folder = join(dataFolder, 'roads');
    this.choicesPath = join(dataFolder, 'roads.json');
    this.addressServers = new AddressServers(join(this.folder, 'addresses.db'));
    this.work = new Work((progress) => emit('roads.progress', progress));
    const stored = readChoices(this.choicesPath);
    // Choices that are lost must not pass for a choice of estimates.
    this.choices = stored ?? { ...noChoices(), travel: 'map' };
    this.open();
    if (stored) this.sweep();
  }

  get setup(): RoadSetup {
    const { travel, server, addressServer } = this.choices;
    const sourceId = { estimated: null, map: this.map?.info.id ?? 'no map', server: this.server?.id ?? 'no server' }[
      travel
    ];
    const shown = server && { kind: server.kind, url: server.url, hasKey: Boolean(server.key) };
    return { travel, map: this.map?.info ?? null, server: shown, addressServer, sourceId };
  }

  /** `null` when travel is estimated, and only then. */
  get source(): RoadSource | null {
    const { travel } = this.choices;
    if (travel === 'estimated') return null;
    const source = this[travel]?.roads;
    if (!source) throw new Refusal(`The ${travel} that gave the road times is missing. Set it up again in Settings.`);
    return source;
  }

  /** With a `plan`, its shapes too. */
  async travel(day: Day, { plan, signal }: { plan?: Plan; signal?: AbortSignal } = {}): Promise<RoadTravel | null> {
    const { source } = this;
    if (!source) return null;
    // The screen may have asked first, and this call would wait its turn.
    const cancel = (): void => this.work.cancel('tables');
    signal?.addEventListener('abort', cancel);
    return this.work
      .run('tables', async (watching) => {
        const roads = await source.travel(day, watching);
        return plan ? source.withShapes(day, roads, plan, watching) : roads;
      })
      .finally(() => signal?.removeEventListener('abort', cancel));
  }

  /** The old map serves until the new one is whole. One small file then names the new one. */
  async build(extract: Extract): Promise<void> {
    if (this.work.isRunning('map')) throw new Refusal('A map is being made. Wait for it, or cancel it.');
    const id = randomUUID();
    const { whyNoRouting } = await this.work.run('map', (watching) => {
      watching.onProgress(0);
      return buildMap(this.surroundings.jobs, { extract, id, folder: join(this.folder, id) }, watching);
    });
    const { travel } = this.choices;
    this.change({ mapId: id, travel: travel === 'estimated' && !whyNoRouting ? 'map' : travel });
  }

  /** A key is never sent to another host than the one that it was entered for. */
  withKey(given: RoadServer): RoadServer {
    const server = checkedServer(given);
    const stored = this.choices.server;
    const isSameHost = stored && new URL(stored.url).origin === new URL(server.url).origin;
    return { ...server, key: server.key ?? (isSameHost ? stored.key : '') };
  }

  change(changes: Partial<RoadChoices>): void {
    const [choices, before] = [{ ...this.choices, ...changes }, this.setup.sourceId];
    writeChoices(this.choicesPath, choices);
    this.choices = choices;
    this.open();
    if (this.setup.sourceId !== before) this.work.cancel('tables');
    this.sweep();
    this.surroundings.emit('roads.changed', this.setup);
  }

  close(): void {
    this.work.cancel();
    this.addressServers.close();
    this.map?.close();
    this.server?.roads.close();
  }

  private open(): void {
    const { mapId, server } = this.choices;
    if (mapId !== (this.map?.info.id ?? null)) {
      this.map?.close();
      const info = mapId && readMapInfo(join(this.folder, mapId));
      this.map = info ? new OpenMap(this.surroundings.jobs, join(this.folder, mapId), info) : null;
    }
    const id =
      server && `server-${createHash('sha256').update(`${server.kind} ${server.url}`).digest('hex').slice(0, 16)}`;
    this.server?.roads.close();
    this.server = id ? { id, roads: new RoadSource(serverRouter(server), join(this.folder, id, 'travel.db')) } : null;
  }

  /** Removes replaced maps, and builds that were cut off. */
  private sweep(): void {
    if (this.work.isRunning('map')) return;
    const kept = [this.choices.mapId, this.server?.id];
    try {
      for (const entry of readdirSync(this.folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !kept.includes(entry.name)) void removeFolder(join(this.folder, entry.name));
      }
    } catch {
      // There is no folder before the first map.
    }
  }
}
