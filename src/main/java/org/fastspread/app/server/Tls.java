package org.fastspread.app.server;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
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
      requirePair(chain[0], privateKey);
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry("server", privateKey, new char[0], chain);
      return store;
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new StartupException(
          "The certificate %s and the key %s cannot be used (%s). Give --tls-cert and --tls-key"
                  .formatted(certificate, key, e.getMessage())
              + " PEM files, the key without a passphrase.",
          e);
    }
  }

  private static void requirePair(X509Certificate leaf, PrivateKey key)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "RSA", "DSA" -> "SHA256with" + key.getAlgorithm();
              case "EC" -> "SHA256withECDSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(leaf.getPublicKey());
    if (!signature.verify(signed)) {
      throw new GeneralSecurityException("they do not belong together");
    }
  }
}
