package org.helifit.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.helifit.error.InputException;
import org.helifit.study.result.Summary;

/** A manifest as a file. Its last field is the checksum of the file with that field empty. */
final class ManifestJson {
  private static final String CHECKSUM = "checksum";
  private static final String VERSION = "formatVersion";

  private ManifestJson() {}

  static byte[] write(Manifest manifest) {
    ObjectNode tree = Json.MAPPER.valueToTree(manifest);
    return Json.pretty(tree.put(CHECKSUM, checksum(tree)));
  }

  private static String checksum(ObjectNode tree) {
    return DigestUtils.sha256Hex(Json.compact(tree.put(CHECKSUM, "")));
  }

  /**
   * The first intact copy, if any. A directory from a newer helifit is refused; but beside an
   * intact copy, the version of a damaged one means nothing.
   */
  static Optional<Manifest> read(Layout layout) {
    Path summary = layout.root().resolve(Layout.SUMMARY);
    for (Path file : layout.manifests()) {
      if (tree(file) instanceof ObjectNode tree
          && tree.path(CHECKSUM).asText().equals(checksum(tree))) {
        requireKnown(file, tree, Sealed.FORMAT_VERSION, "");
        requireKnown(
            summary,
            tree(summary),
            Summary.FORMAT_VERSION,
            ", or delete that file if it is only damaged");
        tree.remove(CHECKSUM);
        if (tree.path(VERSION).asInt() == 1) {
          FormatOne.migrateManifest(tree);
        }
        if (tree.path(VERSION).asInt() <= 2) {
          FormatTwo.migrateManifest(tree);
        }
        return Optional.of(Json.MAPPER.convertValue(tree, Manifest.class));
      }
    }
    layout.manifests().forEach(file -> requireKnown(file, tree(file), Sealed.FORMAT_VERSION, ""));
    requireKnown(summary, tree(summary), Summary.FORMAT_VERSION, "");
    return Optional.empty();
  }

  private static JsonNode tree(Path file) {
    try {
      // Read first, so that a new run does not wait here for the mapper to load.
      byte[] bytes = Files.readAllBytes(file);
      return Json.MAPPER.readTree(bytes);
    } catch (IOException missingOrDamaged) {
      return MissingNode.getInstance();
    }
  }

  private static void requireKnown(Path file, JsonNode tree, int known, String alternative) {
    long version = tree.path(VERSION).asLong();
    if (version > known) {
      throw new InputException(
          "%s has format version %s, newer than version %s of this helifit; upgrade helifit to open it%s"
              .formatted(file, version, known, alternative));
    }
  }
}
