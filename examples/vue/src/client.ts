import { createSSRApp } from 'vue';
import App from './app.vue';

const messages = JSON.parse(document.getElementById('messages')!.textContent!);
createSSRApp(App, { messages }).mount('#app');
