package org.fastspread.app.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.neo4j.Neo4jContainer;
import org.testcontainers.utility.MountableFile;

/** The contract on the official image, with the jars that the Dockerfile gives it. */
class OfficialImageIT extends PluginContract {
  private static Neo4jContainer container;

  @BeforeEach
  void start() throws IOException {
    assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "No Docker engine is running");
    if (container == null) {
      container =
          new Neo4jContainer("neo4j:" + System.getProperty("fastspread.neo4jVersion"))
              .withAdminPassword(PASSWORD)
              .withNeo4jConfig("dbms.security.procedures.unrestricted", "gds.*")
              .withNeo4jConfig("dbms.usage_report.enabled", "false")
              .withCopyFileToContainer(
                  MountableFile.forHostPath(StockServer.PLUGIN, 0644),
                  "/var/lib/neo4j/plugins/fastspread.jar")
              .withStartupTimeout(Duration.ofMinutes(5));
      for (Path jar : StockServer.openGds()) {
        container.withCopyFileToContainer(
            MountableFile.forHostPath(jar, 0644), "/var/lib/neo4j/plugins/" + jar.getFileName());
      }
      container.start();
    }
  }

  @AfterAll
  static void stop() {
    if (container != null) {
      container.stop();
    }
  }

  @Override
  URI server() {
    return URI.create(container.getBoltUrl());
  }

  @Override
  void upload(String name, String content) {
    container.copyFileToContainer(Transferable.of(content), "/var/lib/neo4j/import/" + name);
  }
}
