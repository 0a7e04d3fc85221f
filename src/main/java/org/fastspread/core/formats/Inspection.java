package org.fastspread.core.formats;

import java.util.List;
import org.fastspread.core.formats.draft.Layout;
import org.fastspread.core.formats.draft.Reading;
import org.fastspread.core.network.AttributedNetwork;

/**
 * A network with the account of how its file was read.
 *
 * @param ids the nodes' ids, by the handles that the reading's records hold
 */
public record Inspection(
    String file, AttributedNetwork read, Layout layout, Reading reading, List<String> ids) {}
