/** VROOM's input as its API document gives it, apart from Loadline's reader so that the checker shares nothing with it. */
export type Window = [start: number, end: number];
export type Coordinates = [longitude: number, latitude: number];

export interface Job {
  id: number;
  description?: string;
  location?: Coordinates;
  location_index?: number;
  setup?: number;
  service?: number;
  setup_per_type?: Record<string, number>;
  service_per_type?: Record<string, number>;
  amount?: number[];
  delivery?: number[];
  pickup?: number[];
  skills?: number[];
  priority?: number;
  time_windows?: Window[];
}

export interface Vehicle {
  id: number;
  description?: string;
  profile?: string;
  type?: string;
  start?: Coordinates;
  start_index?: number;
  end?: Coordinates;
  end_index?: number;
  capacity?: number[];
  costs?: { fixed?: number; per_hour?: number; per_km?: number; per_task_hour?: number };
  skills?: number[];
  time_window?: Window;
  breaks?: { id: number; description?: string; service?: number; time_windows?: Window[] }[];
  speed_factor?: number;
  max_tasks?: number;
  max_travel_time?: number;
  max_distance?: number;
  steps?: { type: string; id?: number }[];
}

export interface Matrices {
  durations: number[][];
  distances?: number[][];
  costs?: number[][];
}

export interface Input {
  jobs: Job[];
  vehicles: Vehicle[];
  matrices?: Record<string, Matrices>;
  matrix?: number[][];
}

export interface Step {
  type: string;
  id?: number;
  arrival: number;
  waiting_time: number;
  setup: number;
  service: number;
  duration: number;
  load?: number[];
}

export interface Figures {
  cost: number;
  setup: number;
  service: number;
  duration: number;
  waiting_time: number;
  priority: number;
  distance?: number;
  delivery?: number[];
  pickup?: number[];
}

export interface Route extends Figures {
  vehicle: number;
  steps: Step[];
}

export interface Answer {
  code: number;
  summary: Figures & { routes: number; unassigned: number };
  unassigned: { id?: number }[];
  routes: Route[];
}
