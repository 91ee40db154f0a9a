import { bootstrap, EnableDubbo } from 'dubbean';

@EnableDubbo()
class OrdersApp {}

await bootstrap(OrdersApp, { configDir: import.meta.dirname });
console.log('orders is ready');
