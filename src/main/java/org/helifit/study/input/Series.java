package org.helifit.study.input;

/** What a study makes in numbered batches. Their sizes are part of the store's format. */
public enum Series {
  REPLICAS(250, "replica"),
  CLOSURE(10, "closure fit");

  private final int batchSize;
  private final String noun;

  Series(int batchSize, String noun) {
    this.batchSize = batchSize;
    this.noun = noun;
  }

  public int batchSize() {
    return batchSize;
  }

  /** What messages call the one with this index; users count from 1. */
  public String describe(int index) {
    return noun + " " + (index + 1);
  }
}
