import { Component } from 'dubbean';

@Component()
export class Clock {
  hour(): number {
    return new Date().getHours();
  }
}
