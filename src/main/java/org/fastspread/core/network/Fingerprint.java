package org.fastspread.core.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The first 128 bits of a SHA-256 over a network's ids, links and weights. Stored runs hold it, so
 * the recipe must never change.
 */
public record Fingerprint(String hex) {
  public static Fingerprint of(Network network) {
    return network.derived(Fingerprint.class, Fingerprint::compute);
  }

  private static Fingerprint compute(Network network) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      byte[] id = network.id(node).getBytes(UTF_8);
      ByteBuffer row = ByteBuffer.allocate(8 + id.length + 12 * network.degree(node));
      row.putInt(id.length).put(id).putInt(network.degree(node));
      for (int arc = network.offsets()[node]; arc < network.offsets()[node + 1]; arc++) {
        row.putInt(network.neighbours()[arc]).putDouble(network.weights()[arc]);
      }
      digest.update(row.flip());
    }
    return new Fingerprint(HexFormat.of().formatHex(digest.digest(), 0, 16));
  }
}
