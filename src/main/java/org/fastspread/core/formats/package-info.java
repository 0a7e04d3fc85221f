/**
 * Reading networks from the files that people have, and writing them for other tools.
 *
 * <p>A reader would rather refuse than misread. Whatever it guesses becomes a warning that names
 * the key which settles the matter.
 */
@NullMarked
package org.fastspread.core.formats;

import org.jspecify.annotations.NullMarked;
