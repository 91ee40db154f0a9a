import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from './installing';

/**
 * Follows a Dockerfile's instructions on this machine, with a folder for each stage, so that no Docker engine is
 * needed. The base image is taken to be this machine's Node.
 */
export async function followDockerfile(context: string, folderFor: (stage: string) => string) {
  const image = { root: '', workdir: '', user: '0:0', command: [] as string[] };
  const stages = new Map<string, string>();
  for (const line of readFileSync(join(context, 'Dockerfile'), 'utf8').split('\n')) {
    const [instruction = '', ...words] = line.trim().split(/\s+/);
    if (instruction === 'FROM') {
      stages.set(words[2] ?? 'final', (image.root = folderFor(words[2] ?? 'final')));
    } else if (instruction === 'WORKDIR') {
      mkdirSync((image.workdir = join(image.root, words[0]!)));
    } else if (instruction === 'COPY') {
      const from = words[0]!.startsWith('--from=') ? stages.get(words.shift()!.slice('--from='.length))! : context;
      const target = words.pop()!;
      for (const source of words) {
        const name = target.endsWith('/') ? join(target, basename(source)) : target;
        cpSync(join(from, source), join(image.workdir, name), { recursive: true });
      }
    } else if (instruction === 'RUN') {
      await run(image.workdir, 'sh', '-c', words.join(' '));
    } else if (instruction === 'USER') {
      image.user = words[0]!;
    } else if (instruction === 'CMD') {
      image.command = JSON.parse(words.join(' '));
    } else if (!['', '#', 'EXPOSE'].includes(instruction)) {
      throw new Error(`Unknown instruction: ${line}`);
    }
  }
  return image;
}
