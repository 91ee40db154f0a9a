dubbo:
  application:
    name: shop-inventory
    qos-enable: false
  registry:
    address: ${SHOP_REGISTRY:zookeeper://127.0.0.1:2181}
  protocol:
    name: dubbo
    port: -1
