import { mount } from 'svelte';
import '@fontsource-variable/inter/wght.css';
import './styles/index.css';
import App from './App.svelte';
import { openRecords } from './state/edits.svelte.ts';
import { planning } from './state/planning.svelte.ts';

mount(App, { target: document.body });
void openRecords();
void planning.follow();
