import { availableParallelism } from 'node:os';
import { Refusal } from '../../../app/model/refusal.ts';

/** The part of the optional package that is used, so that the project type-checks without it. */
export interface Valhalla {
  Actor: new (config: object) => Record<'locate' | 'matrix' | 'route', (query: object) => Promise<unknown>>;
}

const PACKAGE: string = '@valhallajs/valhallajs';
const FARTHEST = 3_000_000;
const UNLIMITED = 1e9;
/** Each process keeps this many bytes of the graph in memory, at most. */
const TILE_CACHE = 400e6;

/** Only in a task's process: the native code could take the app down with it. */
export async function loadValhalla(): Promise<Valhalla> {
  try {
    return (await import(PACKAGE)) as Valhalla;
  } catch (error) {
    const cause = process.platform === 'win32' ? 'is not made for Windows' : `did not load (${firstLine(error)})`;
    throw new Refusal(`The built-in router, Valhalla, ${cause}. Use a road server, or estimated travel.`);
  }
}

const firstLine = (error: unknown): string => (error as Error).message.split('\n')[0].slice(0, 120);

/** The package's own `getConfig` needs Python, and fails. Valhalla insists on many settings of services that are not used. */
export function valhallaConfig(graph: string): object {
  const travel = {
    max_distance: FARTHEST,
    max_locations: 1000,
    max_matrix_distance: FARTHEST,
    max_matrix_location_pairs: UNLIMITED,
  };
  const walking = { ...travel, min_multimodal_walking_distance: 1, max_multimodal_walking_distance: 1 };
  const unused = (names: string): object => Object.fromEntries(names.split(' ').map((name) => [name, 1]));
  return {
    logging: { type: '' },
    mjolnir: {
      tile_dir: graph,
      max_cache_size: TILE_CACHE,
      concurrency: Math.min(4, availableParallelism()),
      include_pedestrian: false,
      data_processing: { use_admin_db: false },
    },
    loki: {
      actions: ['locate', 'route', 'sources_to_targets'],
      // With it, one stop on an island fails the whole table.
      use_connectivity: false,
      service_defaults: {
        radius: 0,
        minimum_reachability: 50,
        search_cutoff: 5000,
        node_snap_tolerance: 5,
        street_side_tolerance: 5,
        street_side_max_distance: 1000,
        heading_tolerance: 60,
        mvt_min_zoom_road_class: [7, 7, 8, 11, 11, 12, 13, 14],
        mvt_cache_min_zoom: 11,
        mvt_max_age: '1',
      },
    },
    // One exact search for each row. The default works pair by pair, and is far slower for a large table.
    thor: { source_to_target_algorithm: 'timedistancematrix' },
    meili: {
      mode: 'auto',
      customizable: [],
      default: unused('sigma_z gps_accuracy beta search_radius max_search_radius breakage_distance'),
      grid: unused('size cache_size'),
    },
    service_limits: {
      auto: travel,
      truck: travel,
      bicycle: travel,
      pedestrian: walking,
      skadi: unused('max_shape min_resample'),
      isochrone: unused('max_contours max_time_contour max_distance max_locations max_distance_contour'),
      trace: unused('max_distance max_gps_accuracy max_search_radius max_shape max_alternates max_alternates_shape'),
      max_reachability: 100,
      max_radius: 200,
      max_timedep_distance: FARTHEST,
      ...unused('max_exclude_locations max_alternates max_exclude_polygons_length max_exclude_polygons_vertices'),
    },
  };
}
