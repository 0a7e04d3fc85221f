package org.fastspread.app.cli.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.neo4j.driver.Values.parameters;

import java.util.concurrent.locks.LockSupport;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.Jobs;
import org.neo4j.driver.Record;

/** Stores a study and sees it through. */
public record Studies(Session session, Database database) {
  /** The finished study. */
  public Record run(String network, String kind, CallKeys keys) {
    Submitted study =
        session.cleanup().open(() -> new Submitted(submit(network, kind, keys), database));
    String task = kind.equals("fit") ? "Fitting" : "Planning";
    Record ended = session.watch(task, database, study.id, () -> await(study.id));
    study.ended = true;
    String status = ended.get("status").asString();
    if (!status.equals("done")) {
      throw new CommandFailure(
          ended.get("error").asString("Study %s was %s.".formatted(study.id, status)));
    }
    return ended;
  }

  private String submit(String network, String kind, CallKeys keys) {
    return database
        .write(
            "CALL spread.study.submit($network, $kind, $keys)",
            parameters("network", network, "kind", kind, "keys", keys.value()))
        .get(0)
        .get("id")
        .asString();
  }

  /** The queue of a server on the same database may take the study first, or hand it back. */
  private Record await(String id) {
    while (true) {
      Record study = get(id);
      String status = study.get("status").asString();
      if (Jobs.hasEnded(status)) {
        return study;
      } else if (status.equals("queued")) {
        Jobs.run(database, id);
      } else {
        LockSupport.parkNanos(MILLISECONDS.toNanos(200));
      }
    }
  }

  private Record get(String id) {
    return database.read("CALL spread.study.get($id)", parameters("id", id)).get(0);
  }

  /** Cancels a study that its command leaves behind, or the next server would take it up. */
  private static final class Submitted implements AutoCloseable {
    private final String id;
    private final Database database;
    private volatile boolean ended;

    Submitted(String id, Database database) {
      this.id = id;
      this.database = database;
    }

    @Override
    public void close() {
      if (!ended) {
        database.write(
            """
            CALL spread.study.get($id) YIELD status WHERE status IN ['queued', 'running']
            CALL spread.study.cancel($id) YIELD id RETURN id""",
            parameters("id", id));
      }
    }
  }
}
