package org.fastspread.app.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;

/** Checks and names the addresses that servers listen on. */
public final class Ports {
  /** Where servers listen unless told otherwise. */
  public static final String LOOPBACK = "127.0.0.1";

  private Ports() {}

  /**
   * Fails unless a server could listen there now.
   *
   * @param option the command-line option that chooses another port
   */
  public static void requireFree(String host, int port, String option) {
    if (port < 0 || port > 65_535) {
      throw new StartupException(option + " is " + port + ", but must be from 0 to 65535.");
    }
    InetAddress address = resolve(host);
    try (ServerSocket socket = new ServerSocket()) {
      if (!address.isAnyLocalAddress()
          && !address.isLoopbackAddress()
          && NetworkInterface.getByInetAddress(address) == null) {
        throw new StartupException(
            host + " is not an address of this machine. Choose another with --host.");
      }
      socket.bind(new InetSocketAddress(address, port));
    } catch (IOException e) {
      String reason =
          String.valueOf(e.getMessage()).contains("in use")
              ? "is already in use. Stop the program that uses it, or choose"
              : "cannot be opened (" + e.getMessage() + "). Choose";
      throw new StartupException(
          "Port " + port + " on " + host + " " + reason + " another port with " + option + ".", e);
    }
  }

  /** Whether only this machine can reach a server that listens on {@code host}. */
  public static boolean isLoopback(String host) {
    return resolve(host).isLoopbackAddress();
  }

  /** The address at which this machine reaches a server that listens on {@code host}. */
  public static URI uri(String scheme, String host, int port) {
    try {
      String reachable = resolve(host).isAnyLocalAddress() ? LOOPBACK : host;
      return new URI(scheme, null, reachable, port, null, null, null);
    } catch (URISyntaxException e) {
      throw new StartupException(host + " is not a host name. Choose another with --host.", e);
    }
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new StartupException(
          "The host " + host + " is unknown. Give --host an address of this machine.", e);
    }
  }
}
