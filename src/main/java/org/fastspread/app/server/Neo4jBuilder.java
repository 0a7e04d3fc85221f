package org.fastspread.app.server;

import static org.neo4j.configuration.GraphDatabaseSettings.SYSTEM_DATABASE_NAME;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fastspread.app.client.Credentials;
import org.neo4j.bolt.protocol.common.connector.connection.Connection;
import org.neo4j.configuration.Config;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilderImplementation;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.factory.module.GlobalModule;
import org.neo4j.graphdb.factory.module.edition.AbstractEditionModule;
import org.neo4j.graphdb.factory.module.edition.CommunityEditionModule;
import org.neo4j.kernel.api.net.NetworkConnectionTracker;
import org.neo4j.kernel.api.net.TrackedNetworkConnection;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;

/** Neo4j's builder, with users and procedures in place before Bolt opens, and Bolt guarded. */
final class Neo4jBuilder extends DatabaseManagementServiceBuilderImplementation {
  private final Predicate<URI> origins;

  Neo4jBuilder(Path home, List<Credentials> logins, Predicate<URI> origins) {
    super(home);
    this.origins = origins;
    extensions.add(new Preparation(logins));
  }

  @Override
  @SuppressWarnings("unchecked") // Neo4j's edition module has methods with raw return types.
  protected Function<GlobalModule, AbstractEditionModule> getEditionFactory(Config config) {
    return global ->
        new CommunityEditionModule(global) {
          @Override
          public NetworkConnectionTracker getConnectionTracker() {
            return new GuardingTracker(connectionTracker, origins);
          }
        };
  }

  /** The tracker is told of each connection before its first byte is read. */
  private record GuardingTracker(NetworkConnectionTracker tracker, Predicate<URI> origins)
      implements NetworkConnectionTracker {
    @Override
    public void add(TrackedNetworkConnection connection) {
      tracker.add(connection);
      if (connection instanceof Connection bolt) {
        bolt.modifyPipeline(pipeline -> pipeline.addFirst(new BoltOriginGuard(origins)));
      }
    }

    @Override
    public String newConnectionId(String connector) {
      return tracker.newConnectionId(connector);
    }

    @Override
    public void remove(TrackedNetworkConnection connection) {
      tracker.remove(connection);
    }

    @Override
    public TrackedNetworkConnection get(String id) {
      return tracker.get(id);
    }

    @Override
    public List<TrackedNetworkConnection> activeConnections() {
      return tracker.activeConnections();
    }
  }

  /** What {@link Preparation} asks Neo4j for. */
  interface Parts {
    GraphDatabaseService database();

    DatabaseManagementService management();

    GlobalProcedures procedures();
  }

  /**
   * Runs as each database starts: first the system database, then the user's, and both before Bolt.
   * The procedures are compiled on another core meanwhile.
   */
  private static final class Preparation extends ExtensionFactory<Parts> {
    private final List<Credentials> logins;
    private CompletableFuture<Void> procedures = CompletableFuture.completedFuture(null);

    Preparation(List<Credentials> logins) {
      super(ExtensionType.DATABASE, "fastspread-preparation");
      this.logins = logins;
    }

    @Override
    public Lifecycle newInstance(ExtensionContext context, Parts parts) {
      return new LifecycleAdapter() {
        @Override
        public void init() {
          if (isSystem()) {
            procedures =
                CompletableFuture.runAsync(
                    () -> ProcedureRegistration.register(parts.procedures()));
          }
        }

        @Override
        public void start() {
          if (!isSystem()) {
            Users.set(parts.management().database(SYSTEM_DATABASE_NAME), logins);
            procedures.join();
          }
        }

        private boolean isSystem() {
          return parts.database().databaseName().equals(SYSTEM_DATABASE_NAME);
        }
      };
    }
  }
}
