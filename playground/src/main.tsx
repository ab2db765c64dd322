import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import { render } from 'preact';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/editor.css';
import './styles/output.css';
import './styles/gallery.css';
import { App } from './ui/app.js';

render(<App />, document.getElementById('app')!);
