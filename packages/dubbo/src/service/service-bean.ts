import type { DubboUrl, Service } from '@dubbean/rpc';

/** The bean that exports a service. */
export interface ServiceBean {
  readonly beanName: string;
  /** The Java name of the contract. */
  readonly interfaceName: string;
  readonly version: string | undefined;
  readonly group: string | undefined;
  /** Where it is served; none before the export, or when it is only called in process. */
  readonly urls: readonly DubboUrl[];
}

export function serviceBeanOf(beanName: string, service: Service): ServiceBean {
  const { localUrl } = service;
  return {
    beanName,
    interfaceName: localUrl.interface,
    version: localUrl.version,
    group: localUrl.group,
    get urls() {
      return service.urls;
    },
  };
}
