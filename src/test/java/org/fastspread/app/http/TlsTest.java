package org.fastspread.app.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fastspread.testing.TestDatabase.PASSWORD;

import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.fastspread.app.client.Credentials;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.DatabaseException;
import org.fastspread.app.http.guards.ApiOptions;
import org.fastspread.app.server.EmbeddedDatabase;
import org.fastspread.app.server.Home;
import org.fastspread.app.server.StartupException;
import org.fastspread.app.server.Tls;
import org.fastspread.testing.ApiClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
  private static final char[] STORE_PASSWORD = "changeit".toCharArray();

  @TempDir Path folder;

  @Test
  void httpAndBoltAreEncryptedAndBoltIsStillGuarded() throws Exception {
    KeyStore keys = selfSigned();
    var tls =
        new Tls(
            pem("CERTIFICATE", keys.getCertificate("test").getEncoded()),
            pem("PRIVATE KEY", keys.getKey("test", STORE_PASSWORD).getEncoded()));
    var otherKey = KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate();
    var mismatched = new Tls(tls.certificate(), pem("PRIVATE KEY", otherKey.getEncoded()));
    assertThatThrownBy(mismatched::keyStore).hasMessageContaining("do not belong together");
    SSLContext trusting = trusting(keys);
    var options = EmbeddedDatabase.Options.of(PASSWORD).withTls(tls);

    try (var home = Home.open(folder.resolve("home"));
        var embedded = EmbeddedDatabase.start(home, options);
        var database = embedded.connect();
        var server = ApiServer.start(database, ApiOptions.of(embedded.boltUri()).withTls(tls))) {
      embedded.allowOrigins(server::isOwnOrigin);
      var http = HttpClient.newBuilder().sslContext(trusting).build();
      var api = new ApiClient(http, server.uri(), Map.of()).as("neo4j", PASSWORD);
      URI bolt = embedded.boltUri();

      assertThat(server.uri()).hasScheme("https");
      assertThat(api.with("Origin", server.uri().toString()).get("networks").json()).isEmpty();
      var sockets = trusting.getSocketFactory();
      assertThat(RawHttp.upgrade(sockets, bolt, server.uri().toString())).isEqualTo(101);
      assertThat(RawHttp.upgrade(sockets, bolt, "https://foreign.example")).isEqualTo(403);

      var plainHttp = ApiClient.of(URI.create("http://" + server.uri().getAuthority()), PASSWORD);
      assertThatThrownBy(() -> plainHttp.get("/health")).isInstanceOf(UncheckedIOException.class);
      URI plainBolt = URI.create("bolt://" + bolt.getAuthority());
      try (var plain = Database.connect(plainBolt, new Credentials("neo4j", PASSWORD))) {
        assertThatThrownBy(plain::verify).isInstanceOf(DatabaseException.class);
      }
    }
  }

  @Test
  void filesThatAreNotPemAreNamed() throws Exception {
    Path text = Files.writeString(folder.resolve("notes.txt"), "no certificate");

    assertThatThrownBy(() -> new Tls(text, text).keyStore())
        .isInstanceOf(StartupException.class)
        .hasMessageContainingAll("notes.txt", "--tls-cert");
  }

  private KeyStore selfSigned() throws Exception {
    Path store = folder.resolve("keys.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-alias", "test", "-keyalg", "EC", "-dname", "CN=test"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-keystore", store.toString()));
    command.addAll(List.of("-storepass", new String(STORE_PASSWORD)));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return KeyStore.getInstance(store.toFile(), STORE_PASSWORD);
  }

  private Path pem(String label, byte[] content) throws Exception {
    String text = Base64.getMimeEncoder().encodeToString(content);
    return Files.writeString(
        Files.createTempFile(folder, "tls", ".pem"),
        "-----BEGIN " + label + "-----\n" + text + "\n-----END " + label + "-----\n");
  }

  private static SSLContext trusting(KeyStore keys) throws Exception {
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(keys);
    var context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return context;
  }
}
