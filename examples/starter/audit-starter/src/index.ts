export * from './audit.js';
export * from './audit-configuration.js';
