/** Links places by their distances. Start at {@code PlacesReader}. */
@NullMarked
package org.fastspread.core.formats.places;

import org.jspecify.annotations.NullMarked;
