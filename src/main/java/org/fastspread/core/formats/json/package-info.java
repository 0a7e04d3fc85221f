/** Networks in JSON, and places in GeoJSON. Start at {@code JsonReader}. */
@NullMarked
package org.fastspread.core.formats.json;

import org.jspecify.annotations.NullMarked;
