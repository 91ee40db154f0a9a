import { bootstrap } from 'dubbean';
import { App } from './app.js';

const context = await bootstrap(App);
await context.close();
