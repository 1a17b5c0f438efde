package dev.totum.kernel.text;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Limits;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;

/** The command line of {@code totum-kernel.jar}. */
public final class Main {
  private static final long STACK_BYTES = 1L << 30;
  private static final String USAGE =
      """
      Usage: java -jar totum-kernel.jar COMMAND FILE.ma...

        check    checks that a program is total, and prints the value of each "eval let"
        encode   translates a program to the calculus of recursive constructions,
                 checks the translation, and prints it

      Exits with 0 if all is well, with 1 if something is refused, and with 2 on wrong usage.
      """;

  private static final Map<String, BiFunction<Source, Limits, TextChecker.Report>> COMMANDS =
      Map.of("check", TextChecker::check, "encode", TextEncoder::encode);

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  static int run(List<String> arguments, PrintStream out, PrintStream err)
      throws InterruptedException {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.print(USAGE);
      return 0;
    }
    if (arguments.size() < 2 || !COMMANDS.containsKey(arguments.getFirst())) {
      err.print(USAGE);
      return 2;
    }
    int status = 0;
    for (String file : arguments.subList(1, arguments.size())) {
      try {
        status =
            Math.max(
                status,
                run(
                    arguments.getFirst(),
                    Source.decode(file, Files.readAllBytes(Path.of(file))),
                    out,
                    err));
      } catch (IOException | InvalidPathException unreadable) {
        err.println(
            "Cannot read "
                + file
                + ": "
                + (unreadable instanceof NoSuchFileException
                    ? "there is no such file"
                    : unreadable.getMessage()));
        status = 2;
      }
    }
    return status;
  }

  private static int run(String command, Source source, PrintStream out, PrintStream err)
      throws InterruptedException {
    FutureTask<TextChecker.Report> task =
        new FutureTask<>(
            () -> Objects.requireNonNull(COMMANDS.get(command)).apply(source, Limits.STANDARD));
    new Thread(null, task, "totum", STACK_BYTES).start();
    try {
      TextChecker.Report report = task.get();
      report.values().forEach(out::println);
      report.errors().forEach(error -> err.println(source.describe(error)));
      return report.errors().isEmpty() ? 0 : 1;
    } catch (ExecutionException failure) {
      boolean tooLarge = failure.getCause() instanceof VirtualMachineError;
      err.println(
          source.describe(
              tooLarge
                  ? new TextError("limit", Span.NONE, "this file is too large to check")
                  : new TextError(
                      "internal",
                      Span.NONE,
                      "Totum failed, which is a bug in Totum: " + failure.getCause())));
      return 1;
    }
  }
}
