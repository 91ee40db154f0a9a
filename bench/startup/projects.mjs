// Generates the same application for each container: beans in files, each taking two earlier ones in its constructor.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ROOT = join(import.meta.dirname, '..', '..');
const ALL = "import { classes } from './classes.js';";

/** `main` ends with `get`, which gives a class's bean. */
const CONTAINERS = {
  dubbean: {
    header: "import { Component } from 'dubbean';",
    decorator: '@Component()',
    main: `import { bootstrap } from 'dubbean';
      import { App } from './app.js';
      const index = process.env.SCAN ? undefined : (await import('./index.js')).default;
      const context = await bootstrap(App, { index });
      const get = (type: any) => context.getBean(type);`,
  },
  NestJS: {
    header: "import { Injectable } from '@nestjs/common';",
    decorator: '@Injectable()',
    main: `import { Module } from '@nestjs/common';
      import { NestFactory } from '@nestjs/core';
      ${ALL}
      @Module({ providers: classes }) class App {}
      const context = await NestFactory.createApplicationContext(App, { logger: false });
      const get = (type: any) => context.get(type);`,
  },
  InversifyJS: {
    header: "import { injectable } from 'inversify';",
    decorator: '@injectable()',
    main: `import { Container } from 'inversify';
      ${ALL}
      const container = new Container({ defaultScope: 'Singleton' });
      for (const type of classes) container.bind(type).toSelf();
      const get = (type: any) => container.get(type);
      classes.forEach(get);`,
  },
  tsyringe: {
    header: "import { singleton } from 'tsyringe';",
    decorator: '@singleton()',
    main: `import { container } from 'tsyringe';
      ${ALL}
      const get = (type: any) => container.resolve(type);
      classes.forEach(get);`,
  },
  'no container': {
    header: '',
    decorator: '',
    main: `${ALL}
      const numberOf = (type: any) => Number(type.name.slice('Bean'.length));
      const types: any[] = [];
      const beans: any[] = [];
      for (const type of classes) types[numberOf(type)] = type;
      for (const [bean, type] of types.entries()) beans.push(new type(beans[Math.floor(bean / 2)], beans[Math.floor(bean / 3)]));
      const get = (type: any) => beans[numberOf(type)];`,
  },
};

export const CONTAINER_NAMES = Object.keys(CONTAINERS);

function beanFile({ header, decorator }, file, perFile) {
  const imports = new Map();
  const classes = Array.from({ length: perFile }, (_, offset) => {
    const bean = file * perFile + offset;
    const needs = bean === 0 ? [] : [Math.floor(bean / 2), Math.floor(bean / 3)];
    for (const need of needs) {
      const home = Math.floor(need / perFile);
      if (home !== file) imports.set(home, (imports.get(home) ?? new Set()).add(`Bean${need}`));
    }
    const parameters = needs.map((need, index) => `readonly ${'ab'[index]}: Bean${need}`).join(', ');
    return `${decorator}\nexport class Bean${bean} {\n  constructor(${parameters}) {}\n  size(): number { return ${bean}; }\n}`;
  });
  const lines = [...imports].map(([home, names]) => `import { ${[...names].join(', ')} } from './file${home}.js';`);
  return [header, ...lines, ...classes].join('\n');
}

/** Writes and compiles one, and gives its folder. `dist/main.js` there starts it and checks its last bean. */
export function buildProject(name, beans, fileCount) {
  const container = CONTAINERS[name];
  const isOurs = name === 'dubbean';
  const folder = join(ROOT, 'bench', isOurs ? '' : 'peers', '.tmp', `${name}-${beans}-${fileCount}`);
  const fileNumbers = Array.from({ length: fileCount }, (_, file) => file);
  const compilerOptions = {
    target: 'es2023',
    module: 'nodenext',
    rootDir: 'src',
    outDir: 'dist',
    experimentalDecorators: true,
    emitDecoratorMetadata: !isOurs,
  };
  const files = {
    'package.json': JSON.stringify({ name: 'application', type: 'module' }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...Object.fromEntries(
      fileNumbers.map((file) => [`src/beans/file${file}.ts`, beanFile(container, file, beans / fileCount)]),
    ),
    ...(isOurs
      ? {
          'src/app.ts':
            "import { EnableDubbo } from 'dubbean';\n@EnableDubbo({ scanBasePackages: ['./beans'] })\nexport class App {}",
        }
      : {
          'src/classes.ts': `${fileNumbers.map((file) => `import * as file${file} from './beans/file${file}.js';`).join('\n')}
            export const classes: any[] = [${fileNumbers.map((file) => `...Object.values(file${file})`).join(', ')}];`,
        }),
    'src/main.ts': `${isOurs || !container.decorator ? '' : "import 'reflect-metadata';"}
      import { Bean${beans - 1} as Last } from './beans/file${fileCount - 1}.js';
      ${container.main}
      if ((get(Last) as Last).a.size() !== ${Math.floor((beans - 1) / 2)}) throw new Error('The beans are wired wrongly.');`,
  };
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder });
  if (isOurs) {
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(ROOT, join(folder, 'node_modules', 'dubbean'));
    node(join(ROOT, 'dist', 'bin.js'), 'index', 'src/app.ts', '--out', 'src/index.ts');
  }
  node(join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'), '-p', '.', '--noCheck');
  return folder;
}
