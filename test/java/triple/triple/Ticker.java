package triple;

import org.apache.dubbo.common.stream.StreamObserver;

public interface Ticker {
  /** Counts up to the limit. A negative one gives one item and an error, and 0 counts until it is cancelled. */
  void count(Integer limit, StreamObserver<Integer> numbers);

  StreamObserver<Long> sum(StreamObserver<Long> total);

  StreamObserver<String> shout(StreamObserver<String> replies);

  /** How many endless counts have been cancelled. */
  int cancellations();
}
