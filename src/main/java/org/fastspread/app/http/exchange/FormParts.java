package org.fastspread.app.http.exchange;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Splits a multipart form that is already in memory, so that nothing is written to disk. */
final class FormParts extends MultiPart.AbstractPartsListener {
  private static final int MOST_PARTS = 64;

  /** A field of the form; a file if it has a filename. */
  record FormPart(String name, @Nullable String filename, byte[] content) {}

  private final List<FormPart> parts = new ArrayList<>();
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private boolean complete;

  private FormParts() {}

  static List<FormPart> of(String contentType, byte[] body) {
    FormParts form = new FormParts();
    String boundary = MultiPart.extractBoundary(contentType);
    if (boundary != null && !boundary.isBlank()) {
      MultiPart.Parser parser = new MultiPart.Parser(boundary, form);
      parser.setMaxParts(MOST_PARTS);
      parser.setPartHeadersMaxLength(8192);
      parser.parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
    }
    if (!form.complete) {
      throw new HttpProblem(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "The body is not a whole form of at most %s parts. With curl, use --data-binary @FILE, or -F file=@FILE -F nodeTable=@TABLE."
              .formatted(MOST_PARTS));
    }
    return form.parts;
  }

  @Override
  public void onPartContent(Content.Chunk chunk) {
    byte[] bytes = new byte[chunk.remaining()];
    chunk.getByteBuffer().slice().get(bytes);
    content.writeBytes(bytes);
  }

  @Override
  public void onPart(@Nullable String name, @Nullable String filename, HttpFields headers) {
    parts.add(new FormPart(Objects.requireNonNullElse(name, ""), filename, content.toByteArray()));
    content.reset();
  }

  @Override
  public void onComplete() {
    complete = true;
  }
}
