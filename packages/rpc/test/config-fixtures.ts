import { defineContract, type JavaType } from '@dubbean/types';

const text: JavaType = { kind: 'scalar', scalar: 'string' };

export const greeter = defineContract({
  name: 'Greeter',
  javaName: 'org.example.Greeter',
  methods: [
    { name: 'sayHello', parameters: [{ name: 'name', type: text }], returns: text },
    { name: 'wave', javaName: 'waveHand', parameters: [], returns: text },
    { name: 'connect', parameters: [], returns: text },
  ],
});
