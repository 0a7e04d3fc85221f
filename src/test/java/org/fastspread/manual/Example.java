package org.fastspread.manual;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.fastspread.testing.TestDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.types.Entity;
import org.neo4j.driver.types.Path;

/**
 * Cypher that users are shown, and what its result must be.
 *
 * @param place the file and line
 * @param cypher statements, each but the last ended by a semicolon at the end of a line
 * @param check a Cypher predicate that every row of the last statement meets, over that row's
 *     columns and {@code rows}, the list of all rows
 */
record Example(String place, String cypher, String check) {
  /** Fails unless the statements run, and give at least one row, and every row meets the check. */
  void verify() {
    try {
      List<Record> records = List.of();
      for (String statement : cypher.strip().split("(?m);\\h*(//.*)?$", -1)) {
        if (!statement.replaceAll("(?m)^\\h*//.*", "").isBlank()) {
          records = TestDatabase.rows(statement);
        }
      }
      verify(records);
    } catch (Neo4jException e) {
      throw new AssertionError(place + ": " + e.getMessage(), e);
    }
  }

  private void verify(List<Record> records) {
    if (records.isEmpty()) {
      throw new AssertionError(place + ": the query gave no rows");
    }
    String columns =
        records.get(0).keys().stream()
            .filter(key -> !key.equals("rows"))
            .map(key -> ", _row.`%1$s` AS `%1$s`".formatted(key))
            .collect(joining());
    // A column named "rows" hides the list of all rows.
    String rows = records.get(0).containsKey("rows") ? "_row.rows" : "$rows";
    String query =
        "UNWIND $rows AS _row WITH _row, %s AS rows%s WHERE NOT coalesce((%s), false) RETURN _row"
            .formatted(rows, columns, check);
    var wrong = TestDatabase.rows(query, Map.of("rows", plain(records)));
    if (!wrong.isEmpty()) {
      throw new AssertionError(
          "%s: %s does not hold for %d of %d rows, such as %.2000s"
              .formatted(place, check, wrong.size(), records.size(), wrong.get(0).get(0)));
    }
  }

  /** Nodes and relationships cannot be parameters, so their properties stand in for them. */
  private static Object plain(Object value) {
    if (value instanceof Record record) {
      return plain(record.asMap());
    } else if (value instanceof Entity entity) {
      return entity.asMap();
    } else if (value instanceof Path path) {
      return plain(StreamSupport.stream(path.nodes().spliterator(), false).toList());
    } else if (value instanceof List<?> list) {
      return list.stream().map(Example::plain).toList();
    } else if (value instanceof Map<?, ?> map) {
      var copy = new LinkedHashMap<Object, Object>();
      map.forEach((key, item) -> copy.put(key, plain(item)));
      return copy;
    }
    return value;
  }
}
