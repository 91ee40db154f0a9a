import { bootstrap, EnableDubbo } from 'dubbean';
import { DriveThrough } from './drive-through.js';
import { Reception } from './reception.js';

@EnableDubbo()
class ConsumerApp {}

// The provider's address comes as the argument --greeter.url=dubbo://127.0.0.1:<port>.
const context = await bootstrap(ConsumerApp, { properties: { 'dubbo.application.name': 'greeting-consumer' } });
console.log(await context.getBean(Reception).welcome('world'));
console.log(`Reception, timeout 10 s:      ${await context.getBean(Reception).poemFor('world')}`);
console.log(`DriveThrough, timeout 100 ms: ${await context.getBean(DriveThrough).poemFor('world')}`);
await context.close();
