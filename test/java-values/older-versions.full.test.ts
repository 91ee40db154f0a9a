import { describeValues } from './suite';

describeValues('dubbo-3.2');
describeValues('dubbo-2.7');
