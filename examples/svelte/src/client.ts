import { hydrate } from 'svelte';
import App from './app.svelte';

const messages = JSON.parse(document.getElementById('messages')!.textContent!);
hydrate(App, { target: document.getElementById('app')!, props: { messages } });
