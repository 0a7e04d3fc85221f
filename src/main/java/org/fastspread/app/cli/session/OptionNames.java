package org.fastspread.app.cli.session;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fastspread.core.text.Ordinals;
import picocli.CommandLine.Model.CommandSpec;

/** Puts a command's options in place of the keys that a procedure's message names. */
public record OptionNames(CommandSpec command) {
  private static final Pattern KEY = Pattern.compile("`(\\w+)(?:: ([^`]+)|\\[(\\d{1,9})])?`");

  /** {@code `radiusKm: 5`} becomes --radius-km 5, and {@code `header: false`} --no-header. */
  public String apply(String message) {
    return KEY.matcher(message).replaceAll(key -> Matcher.quoteReplacement(option(key)));
  }

  private String option(MatchResult key) {
    String name = key.group(1).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    String value = key.group(2);
    if (command.findOption("--" + name) == null) {
      return key.group();
    } else if (key.group(3) != null) {
      return "the %s of --%s".formatted(Ordinals.of(Long.parseLong(key.group(3))), name);
    } else if (value == null || value.equals("true")) {
      return "--" + name;
    }
    return value.equals("false") ? "--no-" + name : "--" + name + " " + value;
  }
}
