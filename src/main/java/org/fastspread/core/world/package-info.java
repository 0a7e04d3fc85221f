/**
 * What a real programme adds to the paper's model: prices, populations, dates, uncertain parameters
 * and a record of what was done and seen. Start at {@code World} and {@code History}.
 */
@NullMarked
package org.fastspread.core.world;

import org.jspecify.annotations.NullMarked;
