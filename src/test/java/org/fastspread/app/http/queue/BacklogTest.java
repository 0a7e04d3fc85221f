package org.fastspread.app.http.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.fastspread.app.client.Jobs.Pending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BacklogTest {
  private final Backlog backlog = new Backlog(2);

  @Test
  void aJobThatComesWhileTheDatabaseIsAskedIsKept() {
    backlog.synchronize(
        () -> {
          backlog.add("new");
          return List.of();
        });

    assertThat(backlog.whenEnded("new")).isNotDone();
  }

  @Test
  void aJobThatEndsWhileTheDatabaseIsAskedDoesNotComeBack() {
    backlog.add("old");

    backlog.synchronize(
        () -> {
          backlog.remove("old");
          return List.of(new Pending("old", 0));
        });

    assertThat(backlog.whenEnded("old")).isCompletedWithValue(true);
  }

  @Test
  void aJobThatLostItsConnectionIsOfferedAgain() throws Exception {
    backlog.add("job");
    backlog.finish(backlog.take(), false);

    backlog.synchronize(() -> List.of(new Pending("job", 1)));

    assertThat(backlog.take()).isEqualTo(new Pending("job", 1));
  }

  @Test
  void aSuspectOfCrashesRunsAlone() throws Exception {
    backlog.synchronize(() -> List.of(new Pending("suspect", 2), new Pending("innocent", 0)));
    Pending suspect = backlog.take();
    var next = new FutureTask<>(backlog::take);
    var worker = new Thread(next);

    worker.start();
    while (worker.isAlive() && worker.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }

    assertThat(next).isNotDone();
    backlog.finish(suspect, true);
    assertThat(next.get().id()).isEqualTo("innocent");
  }

  @Test
  void closingReleasesThoseWhoWait() throws Exception {
    backlog.add("job");
    var waiting = backlog.whenEnded("job");

    backlog.close();

    assertThat(waiting).isCompletedWithValue(false);
    assertThat(backlog.take()).isNull();
  }
}
