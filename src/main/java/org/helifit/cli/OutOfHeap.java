package org.helifit.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.helifit.engine.Reasons;
import picocli.CommandLine.ExitCode;

/** Ends the process when any thread runs out of heap. Stored files are whole at every moment. */
final class OutOfHeap {
  /** Made in advance, since there will be no memory for them. */
  private static final byte[] MESSAGE =
      ("helifit: " + Reasons.OUT_OF_MEMORY + "\n").getBytes(StandardCharsets.UTF_8);

  private static final FileOutputStream ERR = new FileOutputStream(FileDescriptor.err);

  private static volatile boolean installed;

  private OutOfHeap() {}

  /** Only for a process of our own. */
  static void install() {
    installed = true;
    // Pekko's network threads tell of their death only by printing the error here, and flushing.
    System.setErr(
        new PrintStream(new BufferedOutputStream(ERR), false, StandardCharsets.UTF_8) {

          @Override
          public void println(Object line) {
            if (line instanceof Throwable failure) {
              exitIfCause(failure);
            }
            super.println(line);
            flush();
          }
        });
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          exitIfCause(failure);
          failure.printStackTrace(System.err);
        });
    // Linking takes memory too, so it is done now: that of the check, and of halt by way of a hook.
    exitIfCause(new IllegalStateException());
    Runtime.getRuntime().removeShutdownHook(new Thread());
  }

  static void exitIfCause(Throwable failure) {
    if (installed && Reasons.isOutOfMemory(failure)) {
      exit();
    }
  }

  private static synchronized void exit() {
    try {
      ERR.write(MESSAGE);
    } catch (IOException closed) {
      // The exit code is all that is left to tell.
    } finally {
      Runtime.getRuntime().halt(ExitCode.SOFTWARE);
    }
  }
}
