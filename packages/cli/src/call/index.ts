import type { CliCommand } from '../command';
import type { CallArguments, CallOptions } from './options';

export const callCommand: CliCommand<CallArguments, CallOptions> = {
  name: 'call',
  description: 'call a method of a service, and print its result as JSON',
  json: true,
  configure(command) {
    command
      .argument('<address>', 'a provider (127.0.0.1:20880, tri://…) or a registry (zookeeper://…, nacos://…)')
      .argument('<interface>', 'its Java name')
      .argument('<method>')
      .argument('[arguments...]', 'each as JSON; a plain word is a string')
      .option('--contracts <file>', 'a TypeScript file that declares or exports the interface')
      .option('--types <list>', "the parameters' Java types, such as 'long,java.util.List'")
      .option('--service-version <version>', "the service's version")
      .option('--group <group>', "the service's group")
      .option('--timeout <ms>', 'how long to wait for the answer', '10000')
      .option('--token <token>', "the service's token, where no registry supplies it")
      .option(
        '--attachment <key=value>',
        'may be repeated',
        (attachment: string, attachments: string[] | undefined) => [...(attachments ?? []), attachment],
      );
  },
  async run(args, options, terminal) {
    const { call } = await import('./call');
    return call(args, options, terminal);
  },
};
