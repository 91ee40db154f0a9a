export { ZooKeeperRegistry } from './zookeeper-registry';
