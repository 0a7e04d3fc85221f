package org.fastspread.app.http;

import org.fastspread.testing.ApiClient;
import org.fastspread.testing.TestDatabase;

/** Networks and runs that the tests of the API have in common. */
public final class Requests {
  public static final String CONTROL = "'control': {'type': 'constant', 'rates': {'0': 1}}";

  private Requests() {}

  /** Generates a ring under a new name, and gives that name. */
  public static String ring(ApiClient api, int nodes) {
    String name = TestDatabase.unique("ring");
    api.post("networks", "{'name': '%s', 'model': 'ring', 'n': %s}".formatted(name, nodes))
        .expect(201);
    return name;
  }

  public static String quickRun(String network) {
    return "{'network': '%s', %s, 'replicates': 20, 'randomSeed': 1}".formatted(network, CONTROL);
  }

  /** Takes hours on a ring of 500 nodes, and keeps one core busy. */
  public static String endlessRun(String network) {
    return "{'network': '%s', %s, 'beta': 0.5, 'replicates': 100000, 'concurrency': 1}"
        .formatted(network, CONTROL);
  }
}
