package io.rollcast.platform.database;

import io.rollcast.engine.compute.DaemonThreads;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.net.SocketFactory;

/**
 * The driver's sockets, whose timeout also holds for writes. Java's holds only for reads, so a
 * large write to a backend that has stopped would wait for ever. The driver makes this class by
 * name.
 */
public final class DeadlineSockets extends SocketFactory {
  private static final long LOOK_MILLIS = 1000;

  /** Each part has the whole timeout, so a slow network is not taken for a stopped server. */
  private static final int PART_BYTES = 1 << 16;

  private static final Map<Socket, Write> WRITING = new ConcurrentHashMap<>();

  /** Both are in nanoseconds. A timeout of 0 is none. */
  private record Write(long began, long timeout) {
    boolean isOverdue() {
      // The driver polls with a timeout of a millisecond, which no write should be held to.
      return timeout > 0
          && System.nanoTime() - began
              > Math.max(timeout, TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS));
    }
  }

  static {
    DaemonThreads.named("write-deadlines-").newThread(DeadlineSockets::watch).start();
  }

  @Override
  public Socket createSocket() {
    return new Watched();
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    throw onlyUnconnected();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress from, int fromPort)
      throws IOException {
    throw onlyUnconnected();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    throw onlyUnconnected();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort)
      throws IOException {
    throw onlyUnconnected();
  }

  private static IOException onlyUnconnected() {
    return new SocketException("The driver connects these sockets itself");
  }

  private static void watch() {
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS));
      try {
        for (Map.Entry<Socket, Write> each : WRITING.entrySet()) {
          if (each.getValue().isOverdue()) {
            each.getKey().close();
          }
        }
      } catch (IOException | OutOfMemoryError e) {
        // Whatever is still overdue is met again at the next look.
      }
    }
  }

  private static final class Watched extends Socket {
    @Override
    public OutputStream getOutputStream() throws IOException {
      return new FilterOutputStream(super.getOutputStream()) {
        @Override
        public void write(int one) throws IOException {
          write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
          long timeout = TimeUnit.MILLISECONDS.toNanos(getSoTimeout());
          try {
            for (int done = 0; done < length; done += PART_BYTES) {
              WRITING.put(Watched.this, new Write(System.nanoTime(), timeout));
              out.write(bytes, offset + done, Math.min(PART_BYTES, length - done));
            }
          } finally {
            WRITING.remove(Watched.this);
          }
        }
      };
    }

    /**
     * Only TLS calls this, as it closes. It would then wait a whole timeout for the server's reply.
     */
    @Override
    public void shutdownOutput() throws IOException {
      super.shutdownOutput();
      if (!isInputShutdown()) {
        shutdownInput();
      }
    }

    /** TLS waits this long for a write under way before it closes, and by default for ever. */
    @Override
    public int getSoLinger() throws SocketException {
      return WRITING.containsKey(this) ? 0 : super.getSoLinger();
    }
  }
}
