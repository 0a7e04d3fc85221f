package org.fastspread.app.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Passes connections on to a server, like a network that can be cut. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final AtomicInteger connections = new AtomicInteger();
  private final Queue<String> sent = new ConcurrentLinkedQueue<>();
  private final URI target;
  private boolean cut;

  Relay(URI target) throws IOException {
    this.target = target;
    new Thread(this::accept).start();
  }

  URI uri() {
    return URI.create(target.getScheme() + "://127.0.0.1:" + listener.getLocalPort());
  }

  int connections() {
    return connections.get();
  }

  /** The packets from clients that hold this text, oldest first. */
  List<String> sent(String text) {
    return sent.stream().filter(packet -> packet.contains(text)).toList();
  }

  synchronized void cut() throws IOException {
    cut = true;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  synchronized void mend() {
    cut = false;
  }

  private void accept() {
    try {
      while (true) {
        connect(listener.accept());
      }
    } catch (IOException closed) {
      // The relay has been closed.
    }
  }

  private synchronized void connect(Socket client) throws IOException {
    if (cut) {
      client.close();
      return;
    }
    Socket server = new Socket(target.getHost(), target.getPort());
    sockets.addAll(Set.of(client, server));
    connections.incrementAndGet();
    new Thread(() -> copy(client, server, sent::add)).start();
    new Thread(() -> copy(server, client, answer -> {})).start();
  }

  private static void copy(Socket from, Socket to, Consumer<String> listener) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[8192];
      InputStream in = from.getInputStream();
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        listener.accept(new String(buffer, 0, count, ISO_8859_1));
        to.getOutputStream().write(buffer, 0, count);
      }
    } catch (IOException cut) {
      // Both ends are closed now, as they would be by a broken network.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }
}
