import { declareEvents } from '@dubbean/container';
import type { ReferenceBean } from './reference/reference-bean';
import type { ServiceBean } from './service/service-bean';

/** A service is being served, and is registered if it should be. */
export class ServiceBeanExportedEvent {
  constructor(readonly serviceBean: ServiceBean) {}
}

/** A reference was created. Equal references are one, and give one event. */
export class ReferenceBeanCreatedEvent {
  constructor(readonly referenceBean: ReferenceBean) {}
}

declareEvents({ ServiceBeanExportedEvent, ReferenceBeanCreatedEvent });
