package org.helifit.engine.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.store.Disk;

/**
 * The key and the self-signed certificate of one group of machines. Each side of a connection must
 * prove that it has the key, and trusts no other certificate.
 *
 * @param file a PKCS12 store of both
 */
public record Certificates(Path file, Certificate certificate) {
  /** The format demands one. It is no secret: the file's permissions protect the key. */
  static final String PASSWORD = "helifit";

  private static final String FILE = "helifit.p12";
  private static final String ALIAS = "helifit";

  /** Reads what {@link #create} left in a folder; the file itself may be named, too. */
  public static Certificates read(Path place) {
    Path file = Files.isRegularFile(place) ? place : place.resolve(FILE);
    String remedy = "; 'helifit certificates DIR' makes the folder that --tls takes";
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, PASSWORD.toCharArray());
      if (store.getKey(ALIAS, PASSWORD.toCharArray()) == null) {
        throw new InputException(file + " holds no key of helifit" + remedy);
      }
      return new Certificates(file.toAbsolutePath(), store.getCertificate(ALIAS));
    } catch (NoSuchFileException e) {
      throw new InputException(file + " does not exist" + remedy, e);
    } catch (IOException | GeneralSecurityException e) {
      String fault =
          Files.isReadable(file) ? " is damaged, or was not made by helifit" : " cannot be read";
      throw new InputException(file + fault + remedy, e);
    }
  }

  /** Makes a new key, which only its owner may read. Nothing is overwritten. */
  public static Certificates create(Path folder) {
    Path file = folder.resolve(FILE);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file + " already exists; use it, or name another folder");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder, ownerOnly(folder, "rwx------"));
      }
      // keytool makes its file readable by all, so it works in a folder that nobody else may enter.
      Path scratch = Files.createTempDirectory(folder, ".new", ownerOnly(folder, "rwx------"));
      try {
        generate(scratch);
        byte[] store = Files.readAllBytes(scratch.resolve(FILE));
        Files.write(Files.createFile(file, ownerOnly(file, "rw-------")), store);
        Disk.REAL.syncWithName(file);
      } finally {
        Files.deleteIfExists(scratch.resolve(FILE));
        Files.delete(scratch);
      }
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile() + " already exists; name another folder", e);
    } catch (IOException e) {
      throw OutputException.of(file, e, "name another folder");
    }
    return read(folder);
  }

  private static FileAttribute<?>[] ownerOnly(Path path, String permissions) {
    if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return new FileAttribute<?>[0];
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
    };
  }

  private static void generate(Path folder) {
    Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
    String arguments =
        "-genkeypair -keyalg EC -groupname secp256r1 -dname CN=helifit -startdate -1d"
            + " -validity 3650 -storetype PKCS12"
            + (" -alias " + ALIAS + " -keystore " + FILE + " -storepass " + PASSWORD);
    List<String> command = new ArrayList<>(List.of(keytool.toString()));
    command.addAll(List.of(arguments.split(" ")));
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(keytool + " failed: " + said.strip());
      }
    } catch (IOException e) {
      throw new InputException(keytool + " cannot be run; set JAVA_HOME to a full JDK", e);
    }
  }
}
