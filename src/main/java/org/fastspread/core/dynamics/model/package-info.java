/** What is simulated, and what comes of it. Start at {@code Scenario} and {@code RunResult}. */
@NullMarked
package org.fastspread.core.dynamics.model;

import org.jspecify.annotations.NullMarked;
