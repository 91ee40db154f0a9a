import { describeJava } from '../support/java';
import { javaDiscoverySuite } from './java-discovery';

describeJava('discovery with Java Dubbo 3.3', () => javaDiscoverySuite('dubbo-3.3'));
