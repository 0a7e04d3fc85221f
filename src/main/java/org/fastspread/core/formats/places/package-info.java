/** Links places by their distances or borders. Start at {@code PlacesReader}. */
@NullMarked
package org.fastspread.core.formats.places;

import org.jspecify.annotations.NullMarked;
