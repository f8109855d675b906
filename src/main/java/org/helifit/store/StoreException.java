package org.helifit.store;

import java.io.IOException;
import java.nio.file.Path;
import org.helifit.error.OutputException;

/** The run directory could not be written. What it already holds is intact. */
public final class StoreException extends OutputException {
  private static final long serialVersionUID = 1L;

  StoreException(Path file, IOException cause) {
    super(
        describe(file, cause)
            + ". Finished work is kept; "
            + (isMisplaced(file, cause)
                ? "make the run's folders writable, or copy it elsewhere,"
                : "make room on the disk, or mend it,")
            + " and then resume it",
        cause);
  }

  StoreException(String message) {
    super(message, null);
  }
}
