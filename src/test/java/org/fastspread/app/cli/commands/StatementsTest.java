package org.fastspread.app.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementsTest {
  @Test
  void semicolonsSeparateStatements() {
    assertThat(Statements.split("RETURN 1;\nRETURN 2;; RETURN 3"))
        .containsExactly("RETURN 1", "RETURN 2", "RETURN 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RETURN 'a;b'",
        "RETURN 'it\\'s; so'",
        "RETURN \"a;'b\", 'http://c;d'",
        "RETURN 1 AS `a\\`, 2 AS `b``;c`",
        "RETURN 1 // it's; so\n + 1",
        "RETURN /* a;'b */ 1"
      })
  void quotesAndCommentsHideSemicolons(String statement) {
    assertThat(Statements.split(statement + "; RETURN 2")).containsExactly(statement, "RETURN 2");
  }

  @Test
  void commentsAloneAreNoStatement() {
    assertThat(Statements.split("RETURN 1;\n// done\n/* really */")).containsExactly("RETURN 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RETURN 'open; \\", "/* open"})
  void whatIsLeftOpenGoesToTheDatabaseToBeRefused(String script) {
    assertThat(Statements.split(script)).containsExactly(script);
  }
}
