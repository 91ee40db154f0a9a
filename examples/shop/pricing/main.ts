import { bootstrap, EnableDubbo } from 'dubbean';

@EnableDubbo()
class PricingApp {}

await bootstrap(PricingApp, { configDir: import.meta.dirname });
console.log('pricing is ready');
