import { describeJavaConnections } from './java-connections';

describeJavaConnections('dubbo-3.2');
describeJavaConnections('dubbo-2.7');
