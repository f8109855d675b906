package org.helifit.format.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helifit.error.InputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds trees from the events of a YAML or JSON parser. Unlike the libraries' own trees they keep
 * lines and the spelling of numbers, and the limits hold while they grow. Jackson's YAML parser
 * would not do: it leaves aliases unresolved, and Python writes them unasked.
 */
public final class Documents {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  /** A list or mapping that has not ended yet; a mapping's keys and values alternate. */
  private record Open(int line, boolean mapping, @Nullable String anchor, List<Node> parts) {}

  private final String file;
  private final List<Node> documents = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Node> anchors = new HashMap<>();
  private long nodes;
  private int aliases;

  private Documents(String file) {
    this.file = file;
  }

  public static List<Node> yaml(DecodedText text) {
    // The parser's time grows with the square of a word's length.
    text.content().lines().forEach(line -> Limits.LINE_LENGTH.check(text.file(), line.length()));
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    Documents tree = new Documents(text.file());
    try {
      var parser = new ParserImpl(new StreamReader(text.content()), options);
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        tree.accept(parser.getEvent());
      }
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw InputException.at(
          text.file(), line, "not valid YAML: " + DecodedText.tidy(e.getProblem()));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // Forbidden characters and broken escapes come as several kinds of exception.
      throw new InputException(text.file() + ": not valid YAML: " + e.getMessage(), e);
    }
    return tree.documents;
  }

  public static List<Node> json(DecodedText text) {
    Documents tree = new Documents(text.file());
    JsonFactory factory =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
    try (JsonParser parser = factory.createParser(text.content())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        int line = parser.currentTokenLocation().getLineNr();
        if (token.isStructStart()) {
          tree.start(new Open(line, token == JsonToken.START_OBJECT, null, new ArrayList<>()));
        } else if (token.isStructEnd()) {
          tree.end();
        } else {
          tree.scalar(line, token == JsonToken.VALUE_NULL ? "" : parser.getText(), null);
        }
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause = e.getOriginalMessage().split(" \\((start marker|for \\w+ starting) at")[0];
      throw InputException.at(
          text.file(),
          place == null ? 1 : place.getLineNr(),
          "not valid JSON: " + DecodedText.tidy(cause));
    } catch (IOException e) {
      throw Content.unreadable(text.file(), e);
    }
    return tree.documents;
  }

  private void accept(Event event) {
    int line = event.getStartMark().getLine() + 1;
    if (event instanceof ScalarEvent scalar) {
      boolean isNull = scalar.isPlain() && NULLS.contains(scalar.getValue());
      scalar(line, isNull ? "" : scalar.getValue(), scalar.getAnchor());
    } else if (event instanceof CollectionStartEvent start) {
      start(new Open(line, event.is(Event.ID.MappingStart), start.getAnchor(), new ArrayList<>()));
    } else if (event instanceof CollectionEndEvent) {
      end();
    } else if (event instanceof AliasEvent alias) {
      Limits.ALIASES.check(file, ++aliases);
      Node node = anchors.get(alias.getAnchor());
      if (node == null) {
        throw InputException.at(
            file,
            line,
            "the alias " + DecodedText.quote(alias.getAnchor()) + " has no anchor above it");
      }
      add(node, node.size(), null);
    }
  }

  private void scalar(int line, String text, @Nullable String anchor) {
    add(new Node(file, line, DecodedText.tidy(text), 1), 1, anchor);
  }

  private void start(Open collection) {
    open.push(collection);
    Limits.NESTING.check(file, open.size());
  }

  private void end() {
    Open ended = open.pop();
    int size = 1 + ended.parts().stream().mapToInt(Node::size).sum();
    Object content = ended.mapping() ? members(ended.parts()) : List.copyOf(ended.parts());
    add(new Node(file, ended.line(), content, size), 1, ended.anchor());
  }

  private Map<String, Node> members(List<Node> parts) {
    Map<String, Node> members = new LinkedHashMap<>(parts.size());
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < parts.size(); i += 2) {
      Node key = parts.get(i);
      if (key.text().equals("<<")) {
        Node value = parts.get(i + 1);
        merged.addAll(value.content() instanceof List ? value.elements() : List.of(value));
        continue;
      }
      if (members.put(key.text(), parts.get(i + 1)) != null) {
        throw key.refusal("the key " + DecodedText.quote(key.text()) + " is there twice");
      }
    }
    merged.forEach(other -> other.keys().forEach(key -> members.putIfAbsent(key, other.get(key))));
    return members;
  }

  private void add(Node node, int newNodes, @Nullable String anchor) {
    nodes += newNodes;
    Limits.NODES.check(file, nodes);
    if (anchor != null) {
      anchors.put(anchor, node);
    }
    Open parent = open.peek();
    (parent == null ? documents : parent.parts()).add(node);
  }
}
