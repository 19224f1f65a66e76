import { methods as listMethods } from '../../app/library/plan.ts';
import { defineCommand } from './command.ts';

export const command = defineCommand({
  operands: [],
  flags: { json: { help: 'Print the list as JSON' } },
  examples: ['loadline methods', 'loadline methods --json'],
  run(_operands, { json }) {
    const methods = listMethods();
    if (json) return console.log(JSON.stringify(methods, null, 2));
    const width = Math.max(...methods.map(({ id }) => id.length)) + 2;
    for (const { id, name, paper, takes } of methods) {
      console.log(`${id.padEnd(width)}${name} (${paper})\n${' '.repeat(width)}${takes}`);
    }
  },
});
