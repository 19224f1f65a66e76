/** Compiles the search's kernel, and writes it as a module that any bundler or runtime can load. */
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SEARCH = join(import.meta.dirname, '../app/search');
/** Larger than Binaryen's default, and with loops: the kernel is many small functions around one hot loop. */
const LARGEST_INLINED = 120;

binaryen.setFlexibleInlineMaxSize(LARGEST_INLINED);
binaryen.setAllowInliningFunctionsWithLoops(true);

const flags =
  '-O3 --runtime stub --enable simd --uncheckedBehavior always --noAssert --use abort= --outFile kernel.wasm';
const { error } = await asc.main(['kernel/index.ts', '--baseDir', SEARCH, ...flags.split(' ')], {
  stderr: process.stderr,
  writeFile(_name, binary) {
    const text = `// Made by build/kernel.ts.\nexport const KERNEL_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`;
    writeFileSync(join(SEARCH, 'kernel-binary.ts'), text);
  },
});
if (error) throw error;
