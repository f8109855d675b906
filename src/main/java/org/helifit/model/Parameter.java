package org.helifit.model;

/**
 * One number that a fit determines.
 *
 * @param block the model that it belongs to, such as "small-x"
 * @param group what it describes there, such as the amplitude "Qu"
 * @param name its name within the group, such as "a"
 */
public record Parameter(String block, String group, String name) {
  /** As in cards and output: "Qu.a". */
  public String label() {
    return group + "." + name;
  }
}
