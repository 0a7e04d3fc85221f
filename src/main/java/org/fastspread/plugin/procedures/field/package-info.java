/**
 * What a team takes into the field and brings back: the site sheet, the survey sheet, and the next
 * round's sites. Start at {@link org.fastspread.plugin.procedures.field.FieldProcedures}.
 */
@NullMarked
package org.fastspread.plugin.procedures.field;

import org.jspecify.annotations.NullMarked;
