package org.fastspread.app.server;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.FileSystemAbstraction;
import org.neo4j.pki.PkiUtils;

/** A certificate chain and its unencrypted private key, as PEM files. */
public record Tls(Path certificate, Path key) {
  /** A key store in memory that holds both, under an empty password. */
  public KeyStore keyStore() {
    try (FileSystemAbstraction files = new DefaultFileSystemAbstraction()) {
      X509Certificate[] chain = PkiUtils.loadCertificates(files, certificate);
      PrivateKey privateKey = PkiUtils.loadPrivateKey(files, key, null);
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry("server", privateKey, new char[0], chain);
      return store;
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new StartupException(
          "The certificate %s and the key %s cannot be read (%s). Give --tls-cert and --tls-key"
                  .formatted(certificate, key, e)
              + " PEM files, the key without a passphrase.",
          e);
    }
  }
}
