import { describeDeploys } from './deploys';

describeDeploys('dubbo');
