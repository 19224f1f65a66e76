import { Refusal } from '../../app/model/refusal.ts';
import { serveTask } from '../../main/jobs/serve-task.ts';

const task = (run) => async () => ({ run });

serveTask(
  { send: (message) => process.send!(message), onMessage: (listener) => process.on('message', listener) },
  {
    echo: task(async (input, { ask }) => [input, await ask('question')]),
    refuse: task(() => Promise.reject(new Refusal('No.'))),
    fail: task(() => Promise.reject(new TypeError('planted'))),
    die: task(() => process.kill(process.pid, 'SIGKILL')),
    spin: task(async (_, { report, stopRequested }) => {
      report(process.pid);
      await stopRequested();
      for (;;);
    }),
  },
);
