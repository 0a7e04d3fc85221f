package org.fastspread.core.history.read;

/** How a date such as 03/04/2027 is meant. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST
}
