package org.fastspread.plugin.runtime;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fastspread.core.batch.Cluster;
import org.fastspread.plugin.cluster.SparkCluster;
import org.fastspread.plugin.cluster.SparkSettings;
import org.fastspread.plugin.runtime.Environment.Shared;
import org.fastspread.plugin.store.Indexes;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.systemgraph.TopologyGraphDbmsModel.HostedOnMode;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.DatabaseEventContext;
import org.neo4j.graphdb.event.DatabaseEventListenerAdapter;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.availability.CompositeDatabaseAvailabilityGuard;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;

/**
 * Gives each database a network cache that listens to its commits, makes missing indexes and
 * recovers loads that a crash cut short, and hands procedures their {@link Environment}. This is
 * the only class that uses Neo4j beyond its public API.
 */
public final class SpreadExtension extends ExtensionFactory<SpreadExtension.Dependencies> {
  /** Neo4j implements this. */
  public interface Dependencies {
    GlobalProcedures procedures();

    DatabaseManagementService databases();

    Config config();

    LogService logs();

    CompositeDatabaseAvailabilityGuard availability();
  }

  public SpreadExtension() {
    super(ExtensionType.GLOBAL, "fastspread");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    Path logs = dependencies.config().get(GraphDatabaseSettings.logs_directory);
    Optional<SparkCluster> spark =
        SparkSettings.read(System.getProperties(), logs).map(SparkCluster::new);
    return new LifecycleAdapter() {
      @Override
      public void init() {
        Databases databases = new Databases(dependencies, spark.map(Cluster.class::cast));
        dependencies.databases().registerDatabaseEventListener(databases);
        dependencies
            .procedures()
            .registerComponent(Environment.class, databases::environment, /* safe= */ true);
        spark.ifPresent(SparkCluster::start);
      }

      @Override
      public void shutdown() {
        spark.ifPresent(SparkCluster::close);
      }
    };
  }

  private static final class Databases extends DatabaseEventListenerAdapter {
    // The current line of Neo4j has these in place of the methods of 5.26.
    private static final @Nullable Method READS_NODES =
        accessCheck("allowsTraverseAndReadAllMatchingNodeProperties");
    private static final @Nullable Method READS_LINKS =
        accessCheck("allowsTraverseAndReadAllMatchingRelProperties");

    private final AtomicBoolean warnedOfPrivileges = new AtomicBoolean();
    private final Dependencies dependencies;
    private final Optional<Cluster> cluster;
    private final Map<String, Shared> running = new ConcurrentHashMap<>();

    Databases(Dependencies dependencies, Optional<Cluster> cluster) {
      this.cluster = cluster;
      this.dependencies = dependencies;
    }

    private static @Nullable Method accessCheck(String name) {
      return Arrays.stream(AccessMode.class.getMethods())
          .filter(method -> method.getName().equals(name))
          .filter(
              method ->
                  List.of(method.getParameterTypes()).equals(List.of(int[].class, int[].class)))
          .findAny()
          .orElse(null);
    }

    @Override
    public void databaseStart(DatabaseEventContext event) {
      String name = event.getDatabaseName();
      if (name.equals(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)) {
        return;
      }
      Shared shared = share(name);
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

    private Shared share(String name) {
      return new Shared(new Indexes(() -> dependencies.databases().database(name), log()::warn));
    }

    private Log log() {
      return dependencies.logs().getUserLog(SpreadExtension.class);
    }

    private void recover(String name, Shared shared) {
      try {
        GraphDatabaseService db = dependencies.databases().database(name);
        if (db.isAvailable(TimeUnit.MINUTES.toMillis(10))) {
          shared.names().recover(db);
          shared.indexes().ensure();
        }
      } catch (RuntimeException e) {
        log().warn("Unfinished loads in '%s' wait for the next use of their name: %s", name, e);
      }
    }

    Environment environment(Context call) throws ProcedureException {
      KernelTransaction tx = call.kernelTransaction();
      SecurityContext caller = call.securityContext();
      String name = call.graphDatabaseAPI().databaseName();
      Shared shared = running.get(name);
      boolean heard = shared != null && call.graphDatabaseAPI().mode() == HostedOnMode.SINGLE;
      BooleanSupplier hasWritten = () -> tx.dataRead().transactionStateHasChanges();
      return new Environment(
          shared != null ? shared : share(name),
          new ImportDirectory(
              importDirectory(),
              file -> tx.securityAuthorizationHandler().assertLoadAllowed(caller, file, null)),
          hasWritten,
          () -> heard && !hasWritten.getAsBoolean() && seesEverything(caller.mode(), tx),
          dependencies.availability()::isShutdown,
          cluster);
    }

    /** Asks for the privileges, since inside a procedure the mode names no roles. */
    private boolean seesEverything(AccessMode mode, KernelTransaction tx) {
      if (!mode.allowsTraverseAllLabels() || !mode.allowsTraverseAllRelTypes()) {
        return false;
      }
      TokenRead tokens = tx.tokenRead();
      int[] keys = ids(tokens.propertyKeyCount());
      try {
        if (READS_NODES == null || READS_LINKS == null) {
          return Arrays.stream(keys)
              .allMatch(
                  key ->
                      mode.allowsReadPropertyAllLabels(key)
                          && mode.allowsReadPropertyAllRelTypes(key));
        }
        return (boolean) READS_NODES.invoke(mode, ids(tokens.labelCount()), keys)
            && (boolean) READS_LINKS.invoke(mode, ids(tokens.relationshipTypeCount()), keys);
      } catch (ReflectiveOperationException | LinkageError e) {
        if (!warnedOfPrivileges.getAndSet(true)) {
          log()
              .warn("fastspread cannot read privileges on this Neo4j, so it caches no network.", e);
        }
        return false;
      }
    }

    private static int[] ids(int count) {
      return IntStream.range(0, count).toArray();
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
