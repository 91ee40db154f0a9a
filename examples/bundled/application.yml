dubbo:
  application:
    name: bundled-greeter
  protocol:
    port: 20880
