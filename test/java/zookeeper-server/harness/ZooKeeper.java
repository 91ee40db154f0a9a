package harness;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.zookeeper.server.quorum.QuorumPeerMain;

/** ZooKeeper's own server, which here ends when its input does, so it cannot outlive the test. */
public final class ZooKeeper {
  public static void main(String[] args) {
    new Thread(() -> {
      try {
        System.in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException closed) {
        closed.printStackTrace();
      }
      Runtime.getRuntime().halt(0);
    }).start();
    QuorumPeerMain.main(args);
  }
}
