package org.fastspread.app.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fastspread.app.cli.print.CommandFailure;
import org.fastspread.app.cli.print.RowFormat;
import org.fastspread.app.cli.session.CallKeys;
import org.fastspread.app.cli.session.InputFile;
import org.fastspread.app.cli.session.Session;
import org.fastspread.app.client.Database;
import org.fastspread.app.client.DatabaseException;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Result;
import org.neo4j.driver.Value;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cypher",
    description = {
      "Run Cypher and print the rows.",
      "Statements are separated by semicolons. Each is a transaction, and the first failure stops."
    },
    footer = "%nExample: fastspread cypher 'CALL spread.network.list()'")
public final class CypherCommand extends Subcommand {
  @Parameters(
      paramLabel = "QUERY",
      arity = "0..1",
      description = "The statements, or - to read them from standard input.")
  private @Nullable String query;

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "Read the statements from this file.")
  private @Nullable Path file;

  @Option(
      names = {"-P", "--param"},
      paramLabel = "NAME=VALUE",
      description = "Give $NAME a value: JSON, or else a string. May be repeated.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv, or json: an array of rows for each statement.")
  private RowFormat format = RowFormat.TABLE;

  @Option(names = "--json", description = "Short for --format json.")
  private boolean json;

  @Option(names = "--read-only", description = "Refuse to write, and let a cluster route reads.")
  private boolean readOnly;

  public CypherCommand(Session session) {
    super(session);
  }

  @Override
  public void run() {
    List<String> statements = Statements.split(script());
    if (statements.isEmpty()) {
      throw wrongUse("The query is empty.");
    }
    Value values = new CallKeys().putTyped(parameters).value();
    AccessMode mode = readOnly ? AccessMode.READ : AccessMode.WRITE;
    Database database = session.database();
    for (int done = 0; done < statements.size(); done++) {
      try {
        database.stream(mode, statements.get(done), values, this::print);
      } catch (DatabaseException e) {
        if (statements.size() == 1) {
          throw e;
        }
        throw new CommandFailure(
            "Statement %s of %s failed%s: %s"
                .formatted(
                    done + 1,
                    statements.size(),
                    done == 0 ? "" : " (those before it are committed)",
                    e.getMessage()),
            e);
      }
    }
  }

  private String script() {
    if (query != null && file == null) {
      return query.equals("-") ? read(Path.of(query)) : query;
    } else if (query == null && file != null) {
      return read(file);
    }
    throw wrongUse("Give either a QUERY or --file.");
  }

  private String read(Path path) {
    return new String(InputFile.read(path, session.terminal()), UTF_8).replaceFirst("^\uFEFF", "");
  }

  private Result print(Result rows) {
    (json ? RowFormat.JSON : format).print(rows, session.terminal().out());
    session.terminal().out().flush();
    return rows;
  }
}
