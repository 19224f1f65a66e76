import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../main/paths.ts';

interface Licence {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

const read = (...path: string[]): string => readFileSync(join(ROOT, ...path), 'utf8');

/** Loadline's own, then those of all that is bundled into the screen or installed beside the backend. */
export function licencesText(): string {
  const bundled: Licence[] = JSON.parse(read('out/renderer/licences.json'));
  const byName = new Map(
    [...bundled, ...installed()].map((licence) => [`${licence.name} ${licence.version}`, licence]),
  );
  const sections = [...byName].map(
    ([name, { identifier, text }]) => `${name} (${identifier ?? 'see below'})\n\n${text ?? ''}`,
  );
  return [`Loadline\n\n${read('LICENSE')}`, ...sections.sort()].join(`\n\n${'-'.repeat(80)}\n\n`);
}

function installed(): Licence[] {
  const { packages } = JSON.parse(read('package-lock.json')) as {
    packages: Record<string, { version: string; license?: string; dev?: boolean }>;
  };
  return Object.entries(packages)
    .filter(([folder, { dev }]) => folder !== '' && !dev && existsSync(join(ROOT, folder)))
    .map(([folder, { version, license }]) => {
      const files = readdirSync(join(ROOT, folder), { withFileTypes: true });
      const notices = files.filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name));
      const text = notices.map(({ name }) => read(folder, name)).join('\n');
      return { name: folder.replace(/.*node_modules\//, ''), version, identifier: license, text };
    });
}
