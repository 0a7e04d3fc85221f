package org.fastspread.core.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fastspread.core.network.Network;
import org.fastspread.core.network.NetworkBuilder;

/**
 * Writes a network whose nodes are 1 to n in each format, with code that the readers do not share.
 */
enum Writers {
  SNAP(false) {
    @Override
    String text(Network n) {
      return "# FromNodeId\tToNodeId\n" + links(n, "%s\t%s\t%s\n") + links(n, "%2$s\t%1$s\t%3$s\n");
    }
  },
  KONECT(false) {
    @Override
    String text(Network n) {
      return "% sym posweighted\n" + links(n, "%s %s %s 1200000000\n");
    }
  },
  NETWORKX(false) {
    @Override
    String text(Network n) {
      return links(n, "%s %s {'weight': %s}\n");
    }
  },
  CSV(false) {
    @Override
    String text(Network n) {
      return "Weight,Target,Note,Source\n" + links(n, "%3$s,%2$s,\"a, b\",%1$s\n");
    }
  },
  SEMICOLONS(false) {
    @Override
    String text(Network n) {
      return "from;to;weight\n" + links(n, "%s;%s;%s\n").replace('.', ',');
    }
  },
  MATRIX(true) {
    @Override
    String text(Network n) {
      return nodes(n, i -> row(n, i, ",") + "\n");
    }
  },
  LABELLED_MATRIX(true) {
    @Override
    String text(Network n) {
      return nodes(n, i -> "\t" + n.id(i))
          + "\n"
          + nodes(n, i -> n.id(i) + "\t" + row(n, i, "\t") + "\n");
    }
  },
  MATRIX_MARKET(true) {
    @Override
    String text(Network n) {
      return "%%MatrixMarket matrix coordinate real symmetric\n"
          + "%1$s %1$s %2$s\n".formatted(n.nodeCount(), n.linkCount())
          + links(n, "%2$s %1$s %3$s\n");
    }
  },
  PAJEK(true) {
    @Override
    String text(Network n) {
      return "*Vertices "
          + n.nodeCount()
          + "\n"
          + nodes(n, i -> n.id(i) + " \"a b\" 0.1 0.2\n")
          + "*Edges\n"
          + links(n, "%s %s %s\n");
    }
  },
  PAJEK_MATRIX(true) {
    @Override
    String text(Network n) {
      return "*Vertices " + n.nodeCount() + "\n*Matrix\n" + nodes(n, i -> row(n, i, " ") + "\n");
    }
  },
  METIS(true) {
    @Override
    String text(Network n) {
      return "%s %s 1\n".formatted(n.nodeCount(), n.linkCount())
          + nodes(
              n,
              i ->
                  IntStream.range(n.offsets()[i], n.offsets()[i + 1])
                      .mapToObj(arc -> n.id(n.neighbours()[arc]) + " " + n.weights()[arc])
                      .collect(Collectors.joining(" ", "", "\n")));
    }
  },
  GML(true) {
    @Override
    String text(Network n) {
      return "graph [\n"
          + nodes(n, i -> "node [ id " + n.id(i) + " label \"é\" ]\n")
          + links(n, "edge [ source %s target %s value %s ]\n")
          + "]";
    }
  },
  GRAPHML(true) {
    @Override
    String text(Network n) {
      return "<?xml version='1.0'?>\n<!DOCTYPE graphml SYSTEM 'g.dtd'>\n<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n"
          + nodes(n, i -> "<node id='" + n.id(i) + "'/>\n")
          + links(n, "<edge source='%s' target='%s'><data key='w'>%s</data></edge>\n")
          + "</graph></graphml>";
    }
  },
  GEXF(true) {
    @Override
    String text(Network n) {
      return "<gexf><graph><nodes>\n"
          + nodes(n, i -> "<node id='" + n.id(i) + "' label='é'/>\n")
          + "</nodes><edges>\n"
          + links(n, "<edge source='%s' target='%s' weight='%s'/>\n")
          + "</edges></graph></gexf>";
    }
  },
  XLSX(false) {
    @Override
    String text(Network n) {
      return "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>\n"
          + links(n, "<row><c><v>%s</v></c><c><v>%s</v></c><c><v>%s</v></c></row>\n");
    }

    @Override
    byte[] pack(byte[] text) throws IOException {
      return Loads.workbook(
          new String(text, UTF_8), "<si><t>from</t></si><si><t>to</t></si><si><t>weight</t></si>");
    }
  };

  final boolean declaresNodes;

  Writers(boolean declaresNodes) {
    this.declaresNodes = declaresNodes;
  }

  abstract String text(Network n);

  /** The file for the bytes of the text. */
  byte[] pack(byte[] text) throws IOException {
    return text;
  }

  /** A network of 5 to 25 nodes, which has isolated ones only if the format can declare them. */
  Network random(Random random) {
    NetworkBuilder builder = new NetworkBuilder();
    int count = 5 + random.nextInt(21);
    double density = random.nextDouble() / 2;
    boolean whole = random.nextBoolean();
    for (int a = 1; a <= count; a++) {
      builder.node("" + a);
      for (int b = 1; b < a; b++) {
        if (random.nextDouble() < density || (b == a - 1 && (a == 2 || !declaresNodes))) {
          builder.link(
              "" + a, "" + b, whole ? 1 + random.nextInt(9) : Math.exp(5 * random.nextGaussian()));
        }
      }
    }
    return builder.build();
  }

  static String nodes(Network n, IntFunction<String> line) {
    return IntStream.range(0, n.nodeCount()).mapToObj(line).collect(Collectors.joining());
  }

  static String links(Network n, String pattern) {
    return nodes(
        n,
        i ->
            IntStream.range(n.offsets()[i], n.offsets()[i + 1])
                .filter(arc -> n.neighbours()[arc] > i)
                .mapToObj(
                    arc ->
                        pattern.formatted(
                            n.id(i), n.id(n.neighbours()[arc]), number(n.weights()[arc])))
                .collect(Collectors.joining()));
  }

  static String row(Network n, int node, String delimiter) {
    double[] row = new double[n.nodeCount()];
    for (int arc = n.offsets()[node]; arc < n.offsets()[node + 1]; arc++) {
      row[n.neighbours()[arc]] = n.weights()[arc];
    }
    return Arrays.stream(row).mapToObj(Writers::number).collect(Collectors.joining(delimiter));
  }

  private static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }
}
