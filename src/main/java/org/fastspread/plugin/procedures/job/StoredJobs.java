package org.fastspread.plugin.procedures.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fastspread.core.support.ConflictException;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.DeletedNodes;
import org.fastspread.plugin.store.JobType;
import org.fastspread.plugin.store.jobs.Job;
import org.fastspread.plugin.store.jobs.JobStore;
import org.fastspread.plugin.store.jobs.Status;
import org.jspecify.annotations.Nullable;

/** What can be done alike with stored runs and with stored studies. */
record StoredJobs(Call call, JobType type) {
  static final List<String> FILTER_KEYS = List.of("network", "status", "idempotencyKey");
  static final List<String> LIST_KEYS = Config.names(FILTER_KEYS, List.of("offset", "limit"));

  private static final int LONGEST_KEY = 255;

  /**
   * Checks a request and queues it.
   *
   * @param subject what besides the configuration tells one request from another
   */
  Job submit(
      List<String> subject,
      @Nullable Map<String, Object> configuration,
      @Nullable Map<String, Object> options,
      Supplier<JobStore.JobDraft> check) {
    call.checkOnly();
    Config config = Config.of(options);
    config.allowOnly(List.of("idempotencyKey"));
    Optional<String> key = config.optionalText("idempotencyKey");
    if (key.isEmpty()) {
      return call.jobs().create(check.get());
    }
    if (key.get().isEmpty() || key.get().length() > LONGEST_KEY) {
      throw config.error("idempotencyKey", "must have 1 to " + LONGEST_KEY + " characters.");
    }
    Map<String, Object> request = new HashMap<>();
    request.put("subject", subject);
    request.put("configuration", configuration);
    return call.jobs().createOnce(type, key.get(), request, check);
  }

  /** Reads one job. If it is dropped meanwhile, that is reported like any unknown id. */
  <T> T get(String id, Function<Job, T> read) {
    return DeletedNodes.map(Stream.of(call.jobs().get(type, id)), read)
        .findFirst()
        .orElseThrow(() -> JobStore.unknown(type, id));
  }

  /** One page, newest first. */
  <T> Stream<T> list(Function<Job, T> read) {
    long offset = call.config().integer("offset", 0, Integer.MAX_VALUE, 0);
    long limit = call.config().integer("limit", 1, Integer.MAX_VALUE, Integer.MAX_VALUE);
    List<Job> jobs = new ArrayList<>(filtered());
    Collections.reverse(jobs);
    return DeletedNodes.map(jobs.stream().skip(offset).limit(limit), read);
  }

  List<Job> filtered() {
    Config config = call.config();
    Optional<Status> status =
        config.has("status")
            ? Optional.of(Status.of(config.choice("status", Status.words())))
            : Optional.empty();
    return call.jobs()
        .list(type, config.optionalText("network"), status, config.optionalText("idempotencyKey"));
  }

  /** A job that has ended stays as it is. */
  Job cancel(String id) {
    Job job = call.jobs().get(type, id);
    if (!job.lockedStatus().hasEnded()) {
      job.end(Status.CANCELLED, null);
      call.activities().stop(id);
    }
    return job;
  }

  /** Cancels and deletes, and gives the last row. */
  <T> T drop(String id, Function<Job, T> read) {
    return get(
        id,
        found -> {
          if (found.studyId() != null) {
            throw new ConflictException(
                "Run %s is a row of study %s. Drop the study instead."
                    .formatted(id, found.studyId()));
          }
          Job job = cancel(id);
          T last = read.apply(job);
          job.delete();
          return last;
        });
  }
}
