package org.fastspread.plugin.runtime;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.fastspread.plugin.runtime.Environment.Shared;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.systemgraph.TopologyGraphDbmsModel.HostedOnMode;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.DatabaseEventContext;
import org.neo4j.graphdb.event.DatabaseEventListenerAdapter;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.internal.LogService;

/**
 * Gives each database a network cache that listens to its commits, starts the recovery of loads
 * that a crash cut short, and hands procedures their {@link Environment}. This is the only class
 * that uses Neo4j beyond its public API.
 */
public final class SpreadExtension extends ExtensionFactory<SpreadExtension.Dependencies> {
  /** Neo4j implements this. */
  public interface Dependencies {
    GlobalProcedures procedures();

    DatabaseManagementService databases();

    Config config();

    LogService logs();
  }

  public SpreadExtension() {
    super(ExtensionType.GLOBAL, "fastspread");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    return new LifecycleAdapter() {
      @Override
      public void init() {
        Databases databases = new Databases(dependencies);
        dependencies.databases().registerDatabaseEventListener(databases);
        dependencies
            .procedures()
            .registerComponent(Environment.class, databases::environment, /* safe= */ true);
      }
    };
  }

  private static final class Databases extends DatabaseEventListenerAdapter {
    private final Dependencies dependencies;
    private final Map<String, Shared> running = new ConcurrentHashMap<>();

    Databases(Dependencies dependencies) {
      this.dependencies = dependencies;
    }

    @Override
    public void databaseStart(DatabaseEventContext event) {
      String name = event.getDatabaseName();
      if (name.equals(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)) {
        return;
      }
      Shared shared = new Shared();
      dependencies.databases().registerTransactionEventListener(name, shared.cache());
      running.put(name, shared);
      Thread recovery = new Thread(() -> recover(name, shared), "fastspread-recovery-" + name);
      recovery.setDaemon(true);
      recovery.start();
    }

    @Override
    public void databaseShutdown(DatabaseEventContext event) {
      Shared shared = running.remove(event.getDatabaseName());
      if (shared != null) {
        dependencies
            .databases()
            .unregisterTransactionEventListener(event.getDatabaseName(), shared.cache());
      }
    }

    private void recover(String name, Shared shared) {
      try {
        GraphDatabaseService db = dependencies.databases().database(name);
        if (db.isAvailable(TimeUnit.MINUTES.toMillis(10))) {
          shared.names().recover(db);
        }
      } catch (RuntimeException e) {
        dependencies
            .logs()
            .getUserLog(SpreadExtension.class)
            .warn("Unfinished loads in '%s' wait for the next use of their name: %s", name, e);
      }
    }

    Environment environment(Context call) throws ProcedureException {
      KernelTransaction tx = call.kernelTransaction();
      Shared shared = running.get(call.graphDatabaseAPI().databaseName());
      boolean heardAndSeen =
          call.graphDatabaseAPI().mode() == HostedOnMode.SINGLE
              && seesEverything(call.securityContext().mode());
      return new Environment(
          shared != null ? shared : new Shared(),
          new ImportDirectory(importDirectory()),
          () -> tx.dataRead().transactionStateHasChanges(),
          shared != null && heardAndSeen);
    }

    private static boolean seesEverything(AccessMode mode) {
      // Community has no roles, and gives every user the whole graph.
      return mode.roles().isEmpty() || mode.roles().equals(Set.of("PUBLIC", "admin"));
    }

    private @Nullable Path importDirectory() {
      Config config = dependencies.config();
      return config.get(GraphDatabaseSettings.allow_file_urls)
              && config.isExplicitlySet(GraphDatabaseSettings.load_csv_file_url_root)
          ? config.get(GraphDatabaseSettings.load_csv_file_url_root)
          : null;
    }
  }
}
