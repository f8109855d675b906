package org.helifit.engine.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;

/** A TCP proxy on loopback whose connections share a limited rate. It counts what it carries. */
final class SlowLink implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket();
  private final InetSocketAddress exit;
  private final long bytesPerSecond;
  private final AtomicLong carried = new AtomicLong();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private long freeAt = System.nanoTime();

  SlowLink(InetSocketAddress entrance, InetSocketAddress exit, long bytesPerSecond)
      throws IOException {
    this.exit = exit;
    this.bytesPerSecond = bytesPerSecond;
    this.entrance.bind(entrance);
    inBackground(this::accept);
  }

  long carried() {
    return carried.get();
  }

  private void accept() throws IOException {
    while (true) {
      Socket near = entrance.accept();
      inBackground(
          () -> {
            try (near;
                Socket far = new Socket(exit.getAddress(), exit.getPort())) {
              sockets.addAll(List.of(near, far));
              inBackground(() -> pump(far, near));
              pump(near, far);
            }
          });
    }
  }

  private void pump(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[(int) Math.min(65_536, bytesPerSecond / 100)];
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        LockSupport.parkNanos(reserve(count));
        carried.addAndGet(count);
        to.getOutputStream().write(buffer, 0, count);
      }
    }
  }

  /** How many nanoseconds these bytes have to wait for the link. */
  private synchronized long reserve(int bytes) {
    long now = System.nanoTime();
    freeAt = Math.max(freeAt, now) + bytes * 1_000_000_000L / bytesPerSecond;
    return freeAt - now;
  }

  /** Breaks the present connections, and loses what is in them. New ones are accepted. */
  void cut() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    cut();
  }

  /** A closed socket ends the work. */
  private static void inBackground(IORunnable work) {
    TestQueue.inBackground(
        () -> {
          Uncheck.run(work);
          return true;
        });
  }
}
