package org.helifit.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32C;

/** A file whose first line, "helifit VERSION KEY CRC32C", says what the rest must be. */
final class Sealed {
  /** The version of the store's format. */
  static final int FORMAT_VERSION = 3;

  /** How every such file begins. */
  static final byte[] SIGNATURE = "helifit ".getBytes(StandardCharsets.UTF_8);

  private Sealed() {}

  static Disk.Contents contents(String key, byte[] payload) {
    byte[] header = header(FORMAT_VERSION, key, payload);
    // In one piece, since each write to a file costs more than the copy.
    return out ->
        out.write(
            ByteBuffer.allocate(header.length + payload.length).put(header).put(payload).array());
  }

  /** Nothing if the file is missing, damaged, or was written under another key. */
  static Optional<byte[]> read(Path file, String key) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    int start = Math.min(bytes.length, header(FORMAT_VERSION, key, new byte[0]).length);
    byte[] payload = Arrays.copyOfRange(bytes, start, bytes.length);
    for (int version = FORMAT_VERSION; version > 0; version--) {
      if (Arrays.equals(Arrays.copyOf(bytes, start), header(version, key, payload))) {
        return Optional.of(payload);
      }
    }
    return Optional.empty();
  }

  private static byte[] header(int version, String key, byte[] payload) {
    CRC32C checksum = new CRC32C();
    checksum.update(payload);
    String digits = HexFormat.of().toHexDigits((int) checksum.getValue());
    return ("helifit " + version + " " + key + " " + digits + "\n")
        .getBytes(StandardCharsets.UTF_8);
  }
}
