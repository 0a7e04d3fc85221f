/**
 * Reading networks from the files that people have, and writing them for other tools.
 *
 * <p>A reader would rather refuse than misread. Whatever it guesses becomes a warning that names
 * the key which settles the matter, and a doubt if the network may be wrong.
 *
 * <p>Start at {@code NetworkReader}. A file passes through {@code archive} and {@code input}, then
 * through a reader in {@code links}, {@code places}, {@code graph} or {@code json}, and grows as a
 * {@code draft}. Then {@code doubts} examines the result. To add a format, write its reader in one
 * of those four, and name it in {@code Format}; {@code FormatReader} does not compile until it has
 * a case for it.
 */
@NullMarked
package org.fastspread.core.formats;

import org.jspecify.annotations.NullMarked;
