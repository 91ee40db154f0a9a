import { AutoConfigureAfter, Bean, ConditionalOnBean, ConditionalOnMissingBean, Configuration, Value } from 'dubbean';
import { Auditor, type AuditSink } from './audit.js';

/** It asks to come after the sink's configuration, because its condition must see that one's bean. */
@Configuration()
@AutoConfigureAfter('SinkConfiguration')
@ConditionalOnBean('AuditSink')
export class AuditConfiguration {
  @Value('${audit.prefix:[audit]}') private prefix!: string;

  @Bean()
  @ConditionalOnMissingBean()
  auditor(sink: AuditSink): Auditor {
    return new Auditor(sink, this.prefix);
  }
}

@Configuration()
export class SinkConfiguration {
  /** Backs off when the application has a sink. */
  @Bean()
  @ConditionalOnMissingBean()
  consoleSink(): AuditSink {
    return { write: (entry) => console.log(`console: ${entry}`) };
  }
}
