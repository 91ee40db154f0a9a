export * from './annotations';
export { SETTINGS_BEAN, registerDubboConfig, settingsFromEnvironment } from './config-beans';
export { loadConfigCenter } from './config-center';
export type { DeclaredReference, DeclaredService } from './xml-resources';
