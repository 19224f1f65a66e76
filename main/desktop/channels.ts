export const CALL_CHANNEL = 'loadline:call';
export const EVENT_CHANNEL = 'loadline:event';
