import Database from 'better-sqlite3';
import type { MapInfo } from '../../app/api/roads.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Backdrop } from '../../app/roads/base-map.ts';
import type { Box } from '../../app/roads/mercator.ts';
import { MapGazetteer } from '../addresses/map-gazetteer.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { embeddedRouter } from './engines/embedded.ts';
import { mapFiles } from './map-folder.ts';
import { MapPicture } from './map-picture.ts';
import { RoadSource } from './road-source.ts';

/** A built map in use. Its database opens when it is first needed. */
export class OpenMap {
  readonly info: MapInfo;
  readonly roads: RoadSource;
  private readonly path: string;
  private opened?: { database: Database.Database; picture: MapPicture; gazetteer: MapGazetteer };

  constructor(jobs: Jobs, folder: string, info: MapInfo) {
    const { database, graph, travel } = mapFiles(folder);
    this.info = info;
    this.path = database;
    this.roads = new RoadSource(embeddedRouter(jobs, graph, info), travel);
  }

  /** SQLite's errors must not pass as they are, or they would be taken for damage to the user's own data. */
  read<Result>(use: (parts: { picture: MapPicture; gazetteer: MapGazetteer }) => Result): Result {
    try {
      if (!this.opened) {
        const database = new Database(this.path, { readonly: true });
        this.opened = { database, picture: new MapPicture(database), gazetteer: new MapGazetteer(database) };
      }
      return use(this.opened);
    } catch (error) {
      if (!(error instanceof Database.SqliteError)) throw error;
      throw new Refusal(`The map made from ${this.info.name} cannot be read (${error.message}). Make it again.`);
    }
  }

  backdrop(box: Box | null): Backdrop | null {
    return box && this.read(({ picture }) => picture.backdrop(box));
  }

  close(): void {
    this.roads.close();
    this.opened?.database.close();
    this.opened = undefined;
  }
}
