package org.fastspread.app.client;

import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;

/** A database user and their password, which {@link #toString} leaves out. */
public record Credentials(String user, String password) {
  AuthToken token() {
    return AuthTokens.basic(user, password);
  }

  @Override
  public String toString() {
    return "Credentials[" + user + "]";
  }
}
