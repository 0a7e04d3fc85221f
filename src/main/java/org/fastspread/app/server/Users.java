package org.fastspread.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.AUTH_ID;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.AUTH_LABEL;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.AUTH_PROVIDER;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.HAS_AUTH;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.USER_CREDENTIALS;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.USER_EXPIRED;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.USER_ID;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.USER_LABEL;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.USER_NAME;
import static org.neo4j.server.security.systemgraph.versions.KnownCommunitySecurityComponentVersion.USER_SUSPENDED;

import java.util.List;
import java.util.UUID;
import org.fastspread.app.client.Credentials;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.server.security.SecureHasher;
import org.neo4j.server.security.SystemGraphCredential;

/**
 * Sets passwords in the system graph. This needs no Cypher, so it is done before Bolt opens, and
 * Neo4j's default password never works.
 */
final class Users {
  private Users() {}

  static void set(GraphDatabaseService system, List<Credentials> logins) {
    try (Transaction tx = system.beginTx()) {
      for (Credentials login : logins) {
        Node found = tx.findNode(USER_LABEL, USER_NAME, login.user());
        Node user = found != null ? found : create(tx, login.user());
        byte[] password = login.password().getBytes(UTF_8);
        user.setProperty(
            USER_CREDENTIALS,
            SystemGraphCredential.createCredentialForPassword(password, new SecureHasher())
                .serialize());
        user.setProperty(USER_EXPIRED, false);
      }
      tx.commit();
    }
  }

  private static Node create(Transaction tx, String name) {
    String id = UUID.randomUUID().toString();
    Node user = tx.createNode(USER_LABEL);
    user.setProperty(USER_NAME, name);
    user.setProperty(USER_ID, id);
    user.setProperty(USER_SUSPENDED, false);
    Node auth = tx.createNode(AUTH_LABEL);
    auth.setProperty(AUTH_PROVIDER, "native");
    auth.setProperty(AUTH_ID, id);
    user.createRelationshipTo(auth, HAS_AUTH);
    return user;
  }
}
