import { describeJava } from '../support/java';
import { javaDiscoverySuite } from './java-discovery';

describeJava('discovery with Java Dubbo 3.2', () => javaDiscoverySuite('dubbo-3.2'));
describeJava('discovery with Java Dubbo 2.7', () => javaDiscoverySuite('dubbo-2.7'));
