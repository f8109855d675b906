package org.helifit.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.store.Disk;
import org.helifit.study.card.Defaults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = "Give a commented run card with every key at its default.",
    footer = {"  helifit init my.conf", "  helifit init | less"})
final class InitCommand extends Subcommand implements Runnable {

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A new file for it (default: standard output).")
  private @Nullable Path file;

  @Override
  public void run() {
    if (file == null) {
      out().print(Defaults.TEXT);
      return;
    }
    try {
      Files.writeString(file, Defaults.TEXT, StandardOpenOption.CREATE_NEW);
      Disk.REAL.syncWithName(file);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(file + " already exists; choose another name", e);
    } catch (IOException e) {
      throw OutputException.of(file, e, "choose another place");
    }
  }
}
