package org.fastspread.core.bounds.profile;

/** The method that gave one value of a profile. */
enum ProfileSource {
  /** Nothing better than zero is certain. */
  NONE("none"),
  EXACT("exact"),
  MINIMUM_CUT("minimumCut"),
  STRENGTHS("strengths"),
  TOTAL_WEIGHT("totalWeight"),
  SPECTRUM("spectrum"),
  HUB_FLOW("hubFlow"),
  ROUTING("routing"),
  COMMUNITIES("communities"),
  COMPONENTS("components"),
  BISECTION("bisection"),
  SWEEP("sweep"),
  GREEDY("greedy"),
  LOCAL_SEARCH("localSearch");

  final String label;

  ProfileSource(String label) {
    this.label = label;
  }
}
