import './host/no-eval';
import '@fontsource-variable/inter';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { usePreferences } from './preferences/preferences-store';
import './styles/theme.css';
import './styles/controls.css';
import { reportThrown } from './ui/notices';

const app = createApp(App).use(createPinia());
// A refusal thrown from any handler reaches the user here, so handlers need no try of their own.
app.config.errorHandler = reportThrown;
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  reportThrown(event.reason);
});

void usePreferences()
  .load()
  .finally(() => app.mount('#app'));
