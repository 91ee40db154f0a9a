import { EnableDubbo } from 'dubbean';

@EnableDubbo()
export class App {}
