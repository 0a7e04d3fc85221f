package org.fastspread.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A plot from the origin, as SVG: lines, and points with error bars. */
final class Figure {
  /** Colours that stay apart for the colour-blind (Okabe and Ito). */
  static final String BLUE = "#0072b2";

  static final String ORANGE = "#d55e00";
  static final String GREEN = "#009e73";

  private static final int WIDTH = 640;
  private static final int HEIGHT = 420;
  private static final int LEFT = 64;
  private static final int RIGHT = WIDTH - 24;
  private static final int TOP = 84;
  private static final int BOTTOM = HEIGHT - 48;

  enum Style {
    LINE,
    DASHED,
    BARS
  }

  record Point(double x, double y, double halfWidth) {}

  private record Series(String label, String colour, Style style, List<Point> points) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final StringBuilder svg = new StringBuilder();
  private double xEnd;
  private double yEnd;

  Figure(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** The legend has room for four. */
  Figure add(String label, String colour, Style style, List<Point> points) {
    series.add(new Series(label, colour, style, points));
    return this;
  }

  void write(Path file) throws IOException {
    emit(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' height='%2$d'"
            + " font-family='sans-serif' font-size='13' fill='#222' role='img'>",
        WIDTH, HEIGHT);
    emit("<title>%s</title><rect width='100%%' height='100%%' fill='white'/>", title);
    emit("<text x='%d' y='24' font-size='15' font-weight='bold'>%s</text>", LEFT, title);
    drawAxes();
    for (int k = 0; k < series.size(); k++) {
      draw(series.get(k), LEFT + 270 * (k % 2), 44 + 19 * (k / 2));
    }
    emit("</svg>");
    Files.writeString(file, svg);
  }

  private void drawAxes() {
    double xMost = largest(Point::x);
    double yMost = largest(point -> point.y() + point.halfWidth());
    double xStep = step(xMost);
    double yStep = step(yMost);
    xEnd = 1.02 * xMost;
    yEnd = yStep * Math.ceil(yMost / yStep);
    for (int k = 0; k * yStep <= yEnd; k++) {
      double y = y(k * yStep);
      emit("<path d='M%d %.1fH%d' stroke='%s'/>", LEFT, y, RIGHT, k == 0 ? "#222" : "#e4e4e4");
      emit("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, y + 4, plain(k * yStep));
    }
    for (int k = 0; k * xStep <= xEnd; k++) {
      double x = x(k * xStep);
      emit("<path d='M%.1f %dv5' stroke='#222'/>", x, BOTTOM);
      emit(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, BOTTOM + 19, plain(k * xStep));
    }
    emit(
        "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
        (LEFT + RIGHT) / 2, HEIGHT - 9, xLabel);
    emit(
        "<text transform='translate(17 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        (TOP + BOTTOM) / 2, yLabel);
  }

  private void draw(Series one, int legendX, int legendY) {
    emit("<text x='%d' y='%d'>%s</text>", legendX + 32, legendY + 4, one.label());
    emit("<g stroke='%s' fill='white'>", one.colour());
    if (one.style() == Style.BARS) {
      emit("<circle cx='%d' cy='%d' r='3'/>", legendX + 12, legendY);
      for (Point point : one.points()) {
        double top = y(point.y() + point.halfWidth());
        double bottom = y(point.y() - point.halfWidth());
        emit("<path d='M%.1f %.1fh6m-3 0V%.1fm-3 0h6'/>", x(point.x()) - 3, top, bottom);
        emit("<circle cx='%.1f' cy='%.1f' r='3'/>", x(point.x()), y(point.y()));
      }
    } else {
      String dashes = one.style() == Style.DASHED ? "6 4" : "none";
      emit("<path fill='none' stroke-width='2' stroke-dasharray='%s' d='", dashes);
      emit("M%d %dh24M", legendX, legendY);
      one.points().forEach(point -> emit("%.1f %.1f", x(point.x()), y(point.y())));
      emit("'/>");
    }
    emit("</g>");
  }

  private double largest(ToDoubleFunction<Point> value) {
    return series.stream().flatMap(one -> one.points().stream()).mapToDouble(value).max().orElse(1);
  }

  /** A round step that gives at most seven ticks. */
  private static double step(double range) {
    double power = Math.pow(10, Math.floor(Math.log10(range / 7)));
    double needed = range / 7 / power;
    return power * (needed <= 1 ? 1 : needed <= 2 ? 2 : needed <= 5 ? 5 : 10);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * value / xEnd;
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * value / yEnd;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void emit(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
