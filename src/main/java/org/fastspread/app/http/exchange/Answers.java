package org.fastspread.app.http.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.fastspread.app.client.Csv;
import org.fastspread.app.client.Json;

/**
 * Writes rows as JSON or, if the client prefers it, as CSV. Many rows are written as they arrive.
 * Nothing is flushed by hand, so a failure in the first 32 KB can still become a problem document.
 */
public final class Answers {
  public static final String JSON = "application/json";
  public static final String CSV = "text/csv; charset=utf-8";

  private static final ObjectWriter WRITER =
      Json.MAPPER
          .writer()
          .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .without(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
          .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private Answers() {}

  static void one(Context context, JsonNode row) {
    if (prefersCsv(context)) {
      List<String> columns = new ArrayList<>();
      row.fieldNames().forEachRemaining(columns::add);
      context
          .contentType(CSV)
          .result((Csv.header(columns) + Csv.line(columns, row)).getBytes(UTF_8));
    } else {
      context.contentType(JSON).result(row.toString().getBytes(UTF_8));
    }
  }

  public static void many(Context context, List<String> columns, Stream<? extends JsonNode> rows) {
    if (prefersCsv(context)) {
      Stream<String> lines = rows.map(row -> Csv.line(columns, row));
      text(context, CSV, Stream.concat(Stream.of(Csv.header(columns)), lines));
      return;
    }
    try {
      JsonGenerator out = WRITER.createGenerator(context.contentType(JSON).res().getOutputStream());
      out.writeStartArray();
      for (Iterator<? extends JsonNode> each = rows.iterator(); each.hasNext(); ) {
        WRITER.writeValue(out, each.next());
      }
      out.writeEndArray();
      out.close(); // Not after a failure: closing would complete the array.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void text(Context context, String contentType, Stream<String> pieces) {
    try {
      OutputStream out = context.contentType(contentType).res().getOutputStream();
      for (Iterator<String> each = pieces.iterator(); each.hasNext(); ) {
        out.write(each.next().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean prefersCsv(Context context) {
    return prefers(context, "text/csv");
  }

  /** Whether the client likes this media type better than JSON and CSV. */
  public static boolean prefers(Context context, String mediaType) {
    if (!context.res().getHeaders("Vary").contains(Header.ACCEPT)) {
      context.res().addHeader("Vary", Header.ACCEPT);
    }
    String accept = context.header(Header.ACCEPT);
    if (accept == null || !accept.contains(mediaType)) {
      return false;
    }
    QuotedQualityCSV byQuality = new QuotedQualityCSV(QuotedQualityCSV.MOST_SPECIFIC_MIME_ORDERING);
    byQuality.addValue(accept);
    return byQuality.getValues().stream()
        .filter(
            type ->
                type.startsWith(mediaType) || type.matches("(text/csv|application/json|\\*/\\*).*"))
        .findFirst()
        .filter(type -> type.startsWith(mediaType))
        .isPresent();
  }
}
