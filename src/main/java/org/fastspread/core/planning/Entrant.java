package org.fastspread.core.planning;

/** A family with its member at some budget. */
record Entrant(Family family, Policy policy) {}
