package org.fastspread.core.dynamics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fastspread.core.control.Control;
import org.fastspread.core.control.NodeRates;
import org.fastspread.core.control.RandomRule;
import org.fastspread.core.control.RankedRule;
import org.fastspread.core.control.Targeting;
import org.fastspread.core.control.Threshold;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;

/** Six small networks under five policies each, solved to seven digits outside this project. */
public final class ExactCases {
  public record Case(String name, Scenario scenario, double meanTime, double meanCost) {}

  private ExactCases() {}

  public static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    for (JsonNode entry : read()) {
      NetworkBuilder builder = new NetworkBuilder();
      for (JsonNode link : entry.get("links")) {
        builder.link(link.get(0).asText(), link.get(1).asText(), link.get(2).asDouble());
      }
      Network network = builder.build();
      for (JsonNode known : entry.get("cases")) {
        Control control = control(network, known.get("control"));
        cases.add(
            new Case(
                entry.get("name").asText() + " " + known.get("control"),
                Scenario.of(network, known.get("beta").asDouble(), control),
                known.get("meanTime").asDouble(),
                known.get("meanCost").asDouble()));
      }
    }
    return cases;
  }

  private static Control control(Network network, JsonNode control) {
    if (control.has("rates")) {
      JsonNode rates = control.get("rates");
      int[] nodes =
          IntStream.range(0, network.nodeCount()).filter(n -> rates.has(network.id(n))).toArray();
      return new Control.Constant(
          new NodeRates(
              nodes,
              IntStream.of(nodes).mapToDouble(n -> rates.get(network.id(n)).asDouble()).toArray()));
    }
    boolean first = control.get("target").asText().equals("first");
    Targeting targeting = Targeting.anywhere(first ? RankedRule.first() : new RandomRule());
    return control.has("threshold")
        ? new Control.Feedback(Threshold.of(control.get("threshold").asDouble()), targeting)
        : new Control.Targeted(control.get("rate").asDouble(), targeting);
  }

  private static JsonNode read() {
    try (var in = ExactCases.class.getResourceAsStream("exact-cases.json")) {
      return new ObjectMapper().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
