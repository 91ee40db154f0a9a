import { describeValues } from './suite';

describeValues('dubbo-3.3');
