import { startDesktop } from './desktop.ts';

// Not awaited: Electron is not ready until its entry module has finished.
void startDesktop();
