import { EnableDubbo, Service } from 'dubbean';
import type { Echo } from '../echo.js';

@Service({ warmup: 0 })
export class EchoImpl implements Echo {
  async echo(text: string): Promise<string> {
    return text;
  }
}

@EnableDubbo()
export class ProviderApp {}
