dubbo:
  application:
    name: shop-orders
  registry:
    address: ${SHOP_REGISTRY:zookeeper://127.0.0.1:2181}
  protocol:
    name: dubbo
    port: -1
  consumer:
    timeout: 20000
