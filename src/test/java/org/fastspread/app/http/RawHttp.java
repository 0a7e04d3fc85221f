package org.fastspread.app.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import javax.net.SocketFactory;

/** Sends requests with headers that the JDK's client sets by itself. */
public final class RawHttp {
  private RawHttp() {}

  public static int status(URI server, String... lines) throws IOException {
    return status(SocketFactory.getDefault(), server, lines);
  }

  static int status(SocketFactory sockets, URI server, String... lines) throws IOException {
    try (Socket socket = sockets.createSocket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(20_000);
      socket
          .getOutputStream()
          .write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(ISO_8859_1));
      var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
      return Integer.parseInt(answer.readLine().substring(9, 12));
    }
  }

  /** Asks for a WebSocket as a browser does for a page of that origin. */
  public static int upgrade(SocketFactory sockets, URI bolt, String origin) throws IOException {
    return status(
        sockets,
        bolt,
        "GET / HTTP/1.1",
        "Host: " + bolt.getAuthority(),
        "Connection: Upgrade",
        "Upgrade: websocket",
        "Origin: " + origin,
        "Sec-WebSocket-Version: 13",
        "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==");
  }
}
