import { describeDeploys } from './deploys';

describeDeploys('dubbo', 'dubbo-3.2');
describeDeploys('dubbo', 'dubbo-2.7');
