/**
 * Plans, comparisons and sweeps: work that gives a row for each policy.
 *
 * <p>Start at {@code Study}, and copy {@code CompareStudy}. A new kind is an entry in {@code
 * StudyKind.ALL}.
 */
@NullMarked
package org.fastspread.plugin.procedures.study;

import org.jspecify.annotations.NullMarked;
