package org.fastspread.app.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The contract on Neo4j's current line. The property names a file with the class path of {@code
 * src/test/neo4j-current}, which {@code .ci/run} fetches.
 */
@EnabledIfSystemProperty(named = CurrentNeo4jIT.CLASS_PATH, matches = ".+")
class CurrentNeo4jIT extends StockServerContract {
  static final String CLASS_PATH = "fastspread.currentNeo4j";

  @Override
  StockServer.Edition edition() throws IOException {
    Optional<Path> java = Program.laterJava();
    assumeTrue(java.isPresent(), "No Java 21 or later is beside " + Program.JAVA_HOME);
    return StockServer.Edition.current(
        java.get(), Files.readString(Path.of(System.getProperty(CLASS_PATH))));
  }
}
