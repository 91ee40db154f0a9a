dubbo:
  application:
    name: shop-customer
  registry:
    address: ${SHOP_REGISTRY:zookeeper://127.0.0.1:2181}
  consumer:
    timeout: 45000
