package org.helifit.format.table;

import java.util.List;
import java.util.Map;
import org.helifit.error.InputException;

/**
 * A value of a YAML or JSON document. Asking it for what it is not is the file's fault.
 *
 * @param content a String, a List of nodes or a Map from keys to nodes; null is an empty text
 * @param size the number of values in it, itself included
 */
public record Node(String file, int line, Object content, int size) {

  public boolean has(String key) {
    return content instanceof Map<?, ?> members && members.containsKey(key);
  }

  /** The member of a mapping; an absent one is an empty text. */
  public Node get(String key) {
    return members().get(key) instanceof Node member ? member : new Node(file, line, "", 1);
  }

  public List<String> keys() {
    return members().keySet().stream().map(String.class::cast).toList();
  }

  public List<Node> values() {
    return members().values().stream().map(Node.class::cast).toList();
  }

  public List<Node> elements() {
    if (content instanceof List<?> elements) {
      return elements.stream().map(Node.class::cast).toList();
    }
    if (content.equals("")) {
      return List.of();
    }
    throw refusal("expected a list");
  }

  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw refusal("expected a number or a text");
  }

  public InputException refusal(String cause) {
    return InputException.at(
        file, line, cause + "; this is not the layout of HEPData or commondata");
  }

  private Map<?, ?> members() {
    if (content instanceof Map<?, ?> members) {
      return members;
    }
    if (content.equals("")) {
      return Map.of();
    }
    throw refusal("expected keys with values");
  }
}
