import { bootstrap, EnableDubbo } from 'dubbean';
import { Customer } from './customer.js';

@EnableDubbo()
class CustomerApp {}

await using context = await bootstrap(CustomerApp, { configDir: import.meta.dirname });
const customer = context.getBean(Customer);
for (const [sku, quantity] of Object.entries({ tea: 4, teapot: 3, coffee: 1 })) {
  console.log(`${quantity} ${sku}: ${await customer.buy(sku, quantity)}`);
}
