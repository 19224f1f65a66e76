import { readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { ADDRESS_SERVERS, ROAD_SERVERS, TRAVEL_SOURCES } from '../../app/api/roads.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { explainFileError } from '../files.ts';

const kindsOf = <Kind extends string>(names: Record<Kind, string>): Kind[] => Object.keys(names) as Kind[];
const url = z.string().trim().max(500);

export const roadServerSchema = z.object({
  kind: z.enum(kindsOf(ROAD_SERVERS)),
  url,
  key: z
    .string()
    .trim()
    .max(1000)
    .regex(/^[ -~]*$/, 'a key has plain letters and digits only')
    .optional(),
});
export const addressServerSchema = z.object({ kind: z.enum(kindsOf(ADDRESS_SERVERS)), url });

const hasAddress = (server: { url: string }): boolean => URL.canParse(server.url);

const choicesSchema = z.object({
  travel: z.enum(TRAVEL_SOURCES).default('estimated'),
  mapId: z.uuid().nullable().default(null),
  server: roadServerSchema.refine(hasAddress).nullable().default(null),
  addressServer: addressServerSchema.refine(hasAddress).nullable().default(null),
});

/** They belong to this computer and hold a key, so they stay out of the database, its backups and its undo. */
export type RoadChoices = z.infer<typeof choicesSchema>;

/** `null` for a file that is there but cannot be read. */
export function readChoices(path: string): RoadChoices | null {
  try {
    return choicesSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? noChoices() : null;
  }
}

export const noChoices = (): RoadChoices => choicesSchema.parse({});

export function writeChoices(path: string, choices: RoadChoices): void {
  try {
    writeFileAtomic.sync(path, JSON.stringify(choices, null, 2), { mode: 0o600 });
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

/** The address is shown and logged, so it may hold no secret. */
export function checkedServer<Server extends { url: string }>(server: Server): Server {
  const parsed = URL.parse(server.url);
  if (!parsed || !/^https?:$/.test(parsed.protocol)) {
    throw new Refusal('The address of a server starts with https:// or http://, as in http://localhost:5000.');
  }
  if (parsed.username || parsed.password || parsed.search || parsed.hash) {
    throw new Refusal('Enter the address without a password and without anything after "?". A key has its own field.');
  }
  return { ...server, url: (parsed.origin + parsed.pathname).replace(/\/+$/, '') };
}
