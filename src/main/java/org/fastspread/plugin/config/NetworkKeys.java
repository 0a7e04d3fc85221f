package org.fastspread.plugin.config;

import java.util.List;
import org.fastspread.plugin.store.networks.NetworkView;

/** The keys that choose the part and the scale of a network. */
public final class NetworkKeys {
  public static final List<String> NAMES = List.of("component", "alpha");

  private NetworkKeys() {}

  public static NetworkView read(Config config) {
    return new NetworkView(
        config.choice("component", List.of("all", "largest"), "all").equals("largest"),
        config.optionalNumber("alpha", Range.POSITIVE));
  }
}
