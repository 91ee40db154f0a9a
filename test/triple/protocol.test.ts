import { describeProtocol } from '../support/protocol-suite';

describeProtocol('tri');
