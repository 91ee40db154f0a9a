import { describeDeploys } from '../wire/deploys';

describeDeploys('tri');
