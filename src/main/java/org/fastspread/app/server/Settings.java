package org.fastspread.app.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The configuration of the embedded Neo4j, whose own defaults are unsafe. */
final class Settings {
  private static final Map<String, String> SAFE =
      Map.of(
          "dbms.security.auth_enabled", "true",
          "dbms.security.auth_max_failed_attempts", "20",
          "dbms.security.procedures.unrestricted", "gds.*",
          "dbms.usage_report.enabled", "false",
          "server.bolt.telemetry.enabled", "false",
          "client.allow_telemetry", "false",
          "internal.dbms.cypher_ip_blocklist", "0.0.0.0/0,::/0");

  private static final Map<String, String> LEAN =
      Map.of(
          "db.tx_log.preallocate", "false",
          "db.tx_log.rotation.size", "32m",
          "db.tx_log.rotation.retention_policy", "false",
          "db.store.files.preallocate", "false",
          "db.filewatcher.enabled", "false",
          "db.shutdown_transaction_end_timeout", "2s",
          "internal.dbms.dump_diagnostics", "false",
          "internal.dbms.bolt.netty_server_shutdown_quiet_period", "0");

  private Settings() {}

  static Map<String, String> of(Home home, EmbeddedDatabase.Options options) {
    Map<String, String> settings = new HashMap<>(LEAN);
    settings.putAll(SAFE);
    // Pages are allocated as they are first used, so a small database takes little of this.
    settings.put("server.memory.pagecache.size", "512m");
    settings.put("server.directories.import", text(home.importDirectory()));
    settings.put("server.directories.logs", text(home.logDirectory()));
    settings.put("server.directories.data", text(home.dataDirectory()));
    settings.put("server.bolt.enabled", "true");
    String host = options.host().contains(":") ? "[" + options.host() + "]" : options.host();
    settings.put("server.bolt.listen_address", host + ":" + options.boltPort());
    Tls tls = options.tls();
    if (tls != null) {
      settings.put("server.bolt.tls_level", "REQUIRED");
      settings.put("dbms.ssl.policy.bolt.enabled", "true");
      settings.put("dbms.ssl.policy.bolt.client_auth", "NONE");
      settings.put("dbms.ssl.policy.bolt.base_directory", text(home.directory()));
      settings.put("dbms.ssl.policy.bolt.public_certificate", text(tls.certificate()));
      settings.put("dbms.ssl.policy.bolt.private_key", text(tls.key()));
    }
    return settings;
  }

  private static String text(Path path) {
    return path.toAbsolutePath().normalize().toString().replace('\\', '/');
  }
}
