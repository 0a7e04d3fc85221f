/**
 * One file as bytes, lines or XML, with the user's options, the limits and the warnings.
 *
 * <p>Start at {@code Input}, which every reader is given. A new key is a component of {@code
 * LoadOptions}.
 */
@NullMarked
package org.fastspread.core.formats.input;

import org.jspecify.annotations.NullMarked;
