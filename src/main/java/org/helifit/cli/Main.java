package org.helifit.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.helifit.cli.output.Terminal;
import org.helifit.engine.Cores;
import org.helifit.engine.Reasons;
import org.helifit.error.InputException;
import org.helifit.error.OutputException;
import org.helifit.store.Build;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit codes: 0 done, 2 the input is at fault, 1 anything else. */
@Command(
    name = "helifit",
    description = "Small-x helicity evolution and its global fit to polarized DIS and SIDIS data.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  helifit run",
      "  helifit init > my.conf && helifit run my.conf",
      "  helifit run --help"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          AnalyzeCommand.class,
          BasisCommand.class,
          DataCommand.class,
          PredictCommand.class,
          ExportCommand.class,
          StatusCommand.class,
          ReportCommand.class,
          CompareCommand.class,
          WorkerCommand.class,
          CertificatesCommand.class,
          InitCommand.class,
          CompletionCommand.class);

  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"helifit " + Build.CURRENT.describe()};
    }
  }

  public static void main(String[] arguments) {
    OutOfHeap.install();
    Cores.share(Cores.available());
    if (isRun(arguments)) {
      Preloading.start();
    }
    System.exit(
        execute(stream(FileDescriptor.out, false), stream(FileDescriptor.err, true), arguments));
  }

  /** UTF-8 in any locale, since output is mostly read by other programs. */
  private static PrintWriter stream(FileDescriptor descriptor, boolean flushing) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)),
        flushing);
  }

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new Main());
    // Reading the options of all commands would add a twentieth to a short run.
    (isRun(arguments) ? List.of(RunCommand.class) : COMMANDS).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, unused) -> onUsageError(fault, err))
        .setExecutionExceptionHandler((fault, unused, parsed) -> onFailure(fault, err));
    int code = line.execute(arguments);
    if (out.checkError() && code == ExitCode.OK) {
      err.println("helifit: standard output could not be written to its end");
      code = ExitCode.SOFTWARE;
    }
    err.flush();
    return code;
  }

  private static boolean isRun(String... arguments) {
    return arguments.length > 0 && arguments[0].equals("run");
  }

  private static int onUsageError(ParameterException fault, PrintWriter err) {
    err.println("helifit: " + fault.getMessage());
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(fault, err)) {
      err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  private static int onFailure(Throwable failure, PrintWriter err) {
    OutOfHeap.exitIfCause(failure);
    Throwable cause = Reasons.cause(failure);
    err.println("helifit: " + Terminal.printable(Reasons.of(cause)));
    if (cause instanceof InputException || cause instanceof InvalidPathException) {
      return ExitCode.USAGE;
    }
    if (!(cause instanceof OutputException)) {
      cause.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }
}
