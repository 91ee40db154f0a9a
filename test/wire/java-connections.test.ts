import { describeJavaConnections } from './java-connections';

describeJavaConnections('dubbo-3.3');
