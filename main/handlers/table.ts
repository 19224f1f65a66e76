import type { Calls } from '../../app/api.ts';
import { backupHandlers } from './backups.ts';
import { compareHandlers } from './comparing.ts';
import { exportHandlers } from './exporting.ts';
import type { Context, Handlers } from './handler.ts';
import { importHandlers } from './importing.ts';
import { planningHandlers } from './planning.ts';
import { recordHandlers } from './records.ts';
import { roadHandlers } from './roads.ts';
import { savedPlanHandlers } from './saved-plans.ts';

/** Every call of `app/api.ts`, implemented once for all shells. */
export function handlerTable(context: Context): Handlers<Calls> {
  return {
    ...recordHandlers(context),
    ...savedPlanHandlers(context),
    ...backupHandlers(context),
    ...planningHandlers(context),
    ...compareHandlers(context),
    ...roadHandlers(context),
    ...importHandlers(context),
    ...exportHandlers(context),
  };
}
