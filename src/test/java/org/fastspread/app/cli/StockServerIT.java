package org.fastspread.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StockServerIT extends StockServerContract {
  @Override
  StockServer.Edition edition() throws IOException {
    return StockServer.Edition.built();
  }

  @Test
  void theImageIsPinnedToTheVersionThatIsTested() {
    assertThat(Path.of("docker/Dockerfile"))
        .content()
        .contains("FROM neo4j:" + System.getProperty("fastspread.neo4jVersion") + "-community ");
  }
}
