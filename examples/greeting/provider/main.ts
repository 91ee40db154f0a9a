import { bootstrap, EnableDubbo, ServiceBeanExportedEvent } from 'dubbean';

@EnableDubbo()
class ProviderApp {}

function announce(event: object): void {
  if (event instanceof ServiceBeanExportedEvent)
    console.log(`Serving at dubbo://${event.serviceBean.urls[0]?.address}`);
}

// It runs until SIGTERM or SIGINT. Port 0 is any free one.
await bootstrap(ProviderApp, {
  properties: {
    'dubbo.application.name': 'greeting-provider',
    'dubbo.protocol.host': '127.0.0.1',
    'dubbo.protocol.port': 0,
  },
  listeners: [announce],
});
