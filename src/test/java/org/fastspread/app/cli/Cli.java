package org.fastspread.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fastspread.app.cli.print.Terminal;
import org.fastspread.app.client.Json;

/** One command, run inside the test's own process. */
public final class Cli {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final CompletableFuture<Integer> exitCode;
  private final Main main;

  public record Outcome(int exitCode, String out, String err) {
    public Outcome succeeded() {
      assertThat(exitCode).as(err).isZero();
      return this;
    }

    /** The message of a failure with this exit code, which has no stack trace. */
    public String refusal(int expected) {
      assertThat(exitCode).as(err).isEqualTo(expected);
      assertThat(err).contains("fastspread: ").doesNotContain("\tat ", "Exception");
      return err.substring(err.indexOf("fastspread: "));
    }

    public JsonNode json() {
      try {
        return Json.MAPPER.readTree(succeeded().out);
      } catch (JsonProcessingException e) {
        throw new AssertionError("Not JSON: " + out, e);
      }
    }
  }

  public Cli(Map<String, String> environment, String input, int columns, Object... arguments) {
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    main =
        new Main(
            new Terminal(
                in, new PrintWriter(out), new PrintWriter(err), environment, columns, null));
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    exitCode = CompletableFuture.supplyAsync(() -> main.run(words), job -> new Thread(job).start());
  }

  /** Starts a command against a running database. */
  public static Cli start(URI uri, String password, Object... arguments) {
    return new Cli(Map.of("FASTSPREAD_PASSWORD", password), "", 0, with(arguments, "--uri", uri));
  }

  public static Object[] with(Object[] arguments, Object... more) {
    return Stream.concat(Arrays.stream(arguments), Arrays.stream(more)).toArray();
  }

  public Outcome finish() {
    int code = exitCode.orTimeout(5, TimeUnit.MINUTES).join();
    return new Outcome(code, out.toString(), err.toString());
  }

  public String errorSoFar() {
    return err.toString();
  }

  /** Does what Ctrl-C does. */
  public Outcome interrupt() {
    main.interrupt();
    return finish();
  }

  /** The address of the page, once {@code serve} is ready. */
  URI awaitServing() throws Exception {
    await(() -> out.toString().contains("Log in") || exitCode.isDone());
    return pageAddress(out + "\n" + err);
  }

  static URI pageAddress(String banner) {
    assertThat(banner).contains("is ready");
    return URI.create(banner.replaceFirst("(?s).*Page +(\\S+).*", "$1"));
  }

  public static void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    while (!condition.call()) {
      assertThat(end - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(50);
    }
  }
}
