package org.fastspread.plugin.config;

import java.util.List;
import org.fastspread.plugin.store.View;

/** The keys that choose the part and the scale of a network. */
public final class NetworkKeys {
  public static final List<String> NAMES = List.of("component", "alpha");

  private NetworkKeys() {}

  public static View read(Config config) {
    return new View(
        config.choice("component", List.of("all", "largest"), "all").equals("largest"),
        config.optionalNumber("alpha", Range.POSITIVE));
  }
}
