import type { BeanDefinitionRegistry } from '@dubbean/container';
import { DubbeanError, splitList, type Class, type ScanRequest, type TypeId } from '@dubbean/types';
import type { Logger } from 'pino';

const KEY = 'dubbo.scan.base-packages';
const JAVA_PACKAGE = /^[a-z]\w*(\.[\w*]+)+$/;

/** The failure to find anything to scan, or undefined after a scan. */
async function tryScan(registry: BeanDefinitionRegistry, request: ScanRequest): Promise<DubbeanError | undefined> {
  try {
    await registry.scan(request);
    return undefined;
  } catch (error) {
    if (error instanceof DubbeanError && ['EMPTY_SCAN', 'NOT_INDEXED'].includes(error.code)) return error;
    throw error;
  }
}

/** Scans what `dubbo.scan.base-packages` names, beside the configuration files or else beside the application's class. */
export async function scanConfiguredPackages(
  registry: BeanDefinitionRegistry,
  app: Class | TypeId,
  logger: Logger,
): Promise<void> {
  const { environment, types } = registry;
  for (const name of splitList(environment.getProperty(KEY))) {
    const packages = [name];
    const failure = await tryScan(registry, { packages, from: { folder: environment.configDir } });
    if (!failure) continue;
    const declaration = typeof app === 'string' ? types.declaration(app) : await types.describe(app);
    if (declaration && !(await tryScan(registry, { packages, from: { type: declaration.id } }))) continue;
    // A file that is shared with a Java application names that one's packages.
    if (JAVA_PACKAGE.test(name))
      logger.warn(`${KEY} names the Java package ${name}, which is ignored. It takes folders, globs and npm packages.`);
    else registry.report(new DubbeanError(failure.code, `${KEY}: ${failure.description}`, { fix: failure.fix }));
  }
}
