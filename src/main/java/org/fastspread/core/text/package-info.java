/** Text as other programs must see it. The one package of the core that the app may use. */
@NullMarked
package org.fastspread.core.text;

import org.jspecify.annotations.NullMarked;
