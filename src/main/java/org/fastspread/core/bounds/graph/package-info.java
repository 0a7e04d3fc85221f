/**
 * Graph algorithms that round outwards and keep to a {@code WorkAllowance}: cuts, flows and
 * eigenvalues.
 *
 * <p>Start at {@code Graph} and {@code NetworkOverview}.
 */
@NullMarked
package org.fastspread.core.bounds.graph;

import org.jspecify.annotations.NullMarked;
