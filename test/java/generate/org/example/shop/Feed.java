package org.example.shop;

import org.apache.dubbo.common.stream.StreamObserver;

public interface Feed {
  void watch(String topic, StreamObserver<Order> orders);

  StreamObserver<String> chat(StreamObserver<Long> replies);

  void subscribe(String topic, Listener listener);

  interface Listener {
    void changed(Order order);
  }
}
