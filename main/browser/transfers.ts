import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { createReadStream, rmSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '../../app/model/refusal.ts';
import { explainFileError, writeWhole } from '../files.ts';
import type { FileKind, FileServices, FileToSave } from '../handlers/handler.ts';
import { bodyOf, HttpRefusal, lineOf } from './http.ts';

const LARGEST_UPLOAD = 4096 * 2 ** 20;

/** A browser's file dialogs: downloads and uploads, which pass through one folder under names of our own. */
export class Transfers implements FileServices {
  /** The response to the call being served, so that a file goes to the tab that asked for it. */
  readonly caller = new AsyncLocalStorage<ServerResponse>();
  private readonly folder: string;
  private readonly downloads = new Set<string>();
  private readonly uploads = new Map<string, PromiseWithResolvers<string | null>>();

  constructor(folder: string) {
    this.folder = folder;
  }

  async save(file: FileToSave): Promise<string> {
    const id = await this.newId();
    await writeWhole(join(this.folder, id), file);
    this.downloads.add(id);
    this.caller.getStore()?.write(lineOf({ kind: 'download', id, name: file.name }));
    return file.name;
  }

  async pick<Result>(
    { extensions }: FileKind,
    use: (file: { name: string; path: string }) => Promise<Result>,
  ): Promise<Result | null> {
    const id = await this.newId();
    const path = join(this.folder, id);
    const caller = this.caller.getStore();
    if (!caller || caller.closed) return null;
    const arrival = Promise.withResolvers<string | null>();
    this.uploads.set(id, arrival);
    caller.on('close', () => arrival.resolve(null)).write(lineOf({ kind: 'upload', id, extensions }));
    try {
      const name = await arrival.promise;
      return name === null ? null : await use({ name, path });
    } finally {
      this.uploads.delete(id);
      await rm(path, { force: true });
    }
  }

  async download(id: string, response: ServerResponse): Promise<void> {
    if (!this.downloads.delete(id)) throw new HttpRefusal(404, 'That file has been fetched already. Export it again.');
    const path = join(this.folder, id);
    response.writeHead(200, { 'content-type': 'application/octet-stream', 'content-disposition': 'attachment' });
    await pipeline(createReadStream(path), response).finally(() => rm(path, { force: true }));
  }

  /** Without a name, the user has cancelled. */
  async upload(id: string, name: string | null, request: IncomingMessage): Promise<void> {
    const arrival = this.uploads.get(id);
    if (!arrival) throw new HttpRefusal(404, 'No file is expected.');
    this.uploads.delete(id);
    try {
      if (name !== null) await writeFile(join(this.folder, id), bodyOf(request, LARGEST_UPLOAD));
      arrival.resolve(name);
    } catch (error) {
      arrival.reject(
        error instanceof HttpRefusal ? new Refusal(error.message) : explainFileError(error, 'write', this.folder),
      );
    }
  }

  clear(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async newId(): Promise<string> {
    await mkdir(this.folder, { recursive: true });
    return randomUUID();
  }
}
