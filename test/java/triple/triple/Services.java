package triple;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.dubbo.common.stream.StreamObserver;
import org.apache.dubbo.rpc.CancellationContext;
import org.apache.dubbo.rpc.RpcContext;

public class Services implements Till, Ticker {
  private final AtomicInteger cancellations = new AtomicInteger();

  static <T> StreamObserver<T> observer(Consumer<T> next, Consumer<Throwable> error, Runnable completed) {
    return new StreamObserver<T>() {
      public void onNext(T item) {
        next.accept(item);
      }

      public void onError(Throwable thrown) {
        error.accept(thrown);
      }

      public void onCompleted() {
        completed.run();
      }
    };
  }

  public String greet(String name) {
    if ("nobody".equals(name)) throw new IllegalArgumentException("没有 a+b");
    return "Java greets " + name;
  }

  public Receipt charge(Receipt receipt, String[] notes) throws DeclinedException {
    if (receipt.total.signum() < 0) {
      DeclinedException declined = new DeclinedException("declined");
      declined.attempts = 3;
      throw declined;
    }
    receipt.id++;
    receipt.note = String.join("+", notes);
    return receipt;
  }

  public long twice(long number) {
    return 2 * number;
  }

  public String twice(String text) {
    return text + text;
  }

  public void touch() {}

  public String attachment(String key) {
    RpcContext.getServerContext().setAttachment("ServedBy", "java");
    return RpcContext.getServerAttachment().getAttachment(key);
  }

  public String sleep(int milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "awake";
  }

  public void count(Integer limit, StreamObserver<Integer> numbers) {
    if (limit == 0) {
      CancellationContext cancellation = RpcContext.getCancellationContext();
      cancellation.addListener(context -> cancellations.incrementAndGet());
      numbers.onNext(1);
    } else if (limit < 0) {
      numbers.onNext(1);
      numbers.onError(new IllegalStateException("out of numbers"));
    } else {
      for (int number = 1; number <= limit; number++) numbers.onNext(number);
      numbers.onCompleted();
    }
  }

  public StreamObserver<Long> sum(StreamObserver<Long> total) {
    AtomicLong sum = new AtomicLong();
    return observer(
        sum::addAndGet,
        thrown -> {},
        () -> {
          total.onNext(sum.get());
          total.onCompleted();
        });
  }

  public StreamObserver<String> shout(StreamObserver<String> replies) {
    return observer(word -> replies.onNext(word.toUpperCase()), thrown -> {}, replies::onCompleted);
  }

  public int cancellations() {
    return cancellations.get();
  }
}
