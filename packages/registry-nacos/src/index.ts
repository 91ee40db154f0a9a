export { NacosRegistry } from './nacos-registry';
