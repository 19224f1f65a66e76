import { startChildProcess } from '../jobs/child-process.ts';
import { Jobs } from '../jobs/jobs.ts';

/** The processes of this one command. */
export const jobs = new Jobs(startChildProcess);
