package org.fastspread.core.fitting.course;

import java.util.BitSet;
import org.fastspread.core.world.Draw;

/** Parameters, and the novel nodes that go with them at one time. Nobody may change the set. */
public record Ending(Draw draw, BitSet novel) {}
