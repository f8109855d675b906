package org.helifit.format.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.helifit.error.InputException;

/** Unpacks zip, tar and gzip files into memory. No member is ever written to disk. */
public final class Archive {

  private final Content archive;
  private final SortedMap<String, Content> members = new TreeMap<>();
  private double megabytes;
  private int entries;

  private Archive(Content archive) {
    this.archive = archive;
  }

  /** Whether the bytes are those of an archive; a workbook is one too. */
  public static boolean isArchive(Content content) {
    return content.isZip() || isGzip(content) || isTar(content.bytes());
  }

  /**
   * The regular files by their path in the archive.
   *
   * @param name the name for the content of a gzip file that holds no tar file
   */
  public static SortedMap<String, Content> unpack(Content archive, String name) {
    Archive unpacked = new Archive(archive);
    try {
      if (archive.isZip()) {
        unpacked.readZip();
      } else {
        unpacked.readStream(name);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report damage with many kinds of exception.
      throw new InputException(
          archive.file() + ": damaged, cut short or encrypted; get or save the file again", e);
    }
    return unpacked.members;
  }

  private static boolean isGzip(Content content) {
    return content.startsWith(0x1F, 0x8B);
  }

  private static boolean isTar(byte[] bytes) {
    return bytes.length >= TarConstants.DEFAULT_RCDSIZE
        && TarArchiveInputStream.matches(bytes, bytes.length);
  }

  private void readZip() throws IOException {
    var channel = new SeekableInMemoryByteChannel(archive.bytes());
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Limits.FILES.check(archive.file(), ++entries);
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
          throw new InputException(
              archive.file() + ": packed with an unusual method; unpack it and give the folder");
        }
        if (!entry.isDirectory() && !entry.isUnixSymlink()) {
          try (InputStream in = zip.getInputStream(entry)) {
            CRC32 checksum = new CRC32();
            checksum.update(add(entry.getName(), in).bytes());
            if (checksum.getValue() != entry.getCrc()) {
              throw new IOException("wrong checksum");
            }
          }
        }
      }
    }
  }

  private void readStream(String name) throws IOException {
    byte[] bytes = archive.bytes();
    if (isGzip(archive)) {
      // Reading to the end also verifies the checksum.
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        bytes = in.readNBytes(Limits.UNPACKED_MEGABYTES.most() * Limits.MEGABYTE + 1);
      }
      Limits.UNPACKED_MEGABYTES.check(archive.file(), (double) bytes.length / Limits.MEGABYTE);
    }
    if (!isTar(bytes)) {
      add(name, new ByteArrayInputStream(bytes));
      return;
    }
    try (var tar = new TarArchiveInputStream(new ByteArrayInputStream(bytes), "UTF-8")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        Limits.FILES.check(archive.file(), ++entries);
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
          add(entry.getName(), tar);
        }
      }
    }
  }

  private Content add(String path, InputStream in) throws IOException {
    String name = DecodedText.tidy(path).replace('\\', '/').replaceFirst("^(\\./|/)+", "");
    Content member = Content.read(archive.file() + "/" + name, in);
    megabytes += (double) member.bytes().length / Limits.MEGABYTE;
    Limits.UNPACKED_MEGABYTES.check(archive.file(), megabytes);
    members.put(name, member);
    return member;
  }
}
