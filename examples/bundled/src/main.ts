import { bootstrap } from 'dubbean';
import { App } from './app.js';
import index from './dubbean-index.js'; // `npm run build` writes it.

await bootstrap(App, { index });
console.log('Ready');
