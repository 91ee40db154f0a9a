import { describeProtocol } from '../../../test/support/protocol-suite';

describeProtocol('dubbo');
