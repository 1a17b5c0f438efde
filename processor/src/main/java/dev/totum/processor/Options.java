package dev.totum.processor;

import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code -Atotum.…} options of one compilation. One with a bad value counts as absent. */
public final class Options {
  public static final String CORE = "totum.core";
  public static final String REPORT = "totum.report";
  public static final String STEPS = "totum.steps";
  public static final String WARN = "totum.warn";

  static final List<String> NAMES = List.of(CORE, REPORT, STEPS, WARN);

  private final List<Refusal> mistakes = new ArrayList<>();
  private @Nullable Path core;
  private @Nullable Path report;
  private Limits limits = Limits.STANDARD;
  private boolean warn;

  /** Takes the options of all processors. One that was given no value maps to null. */
  Options(Map<String, ? extends @Nullable String> given) {
    for (String name : new TreeMap<>(given).keySet()) {
      if (isTotums(name)) {
        read(name, Objects.requireNonNullElse(given.get(name), ""));
      }
    }
  }

  static boolean isTotums(String name) {
    return (name + ".").toLowerCase(Locale.ROOT).startsWith("totum.");
  }

  /** The folder for each class's core text. */
  public Optional<Path> core() {
    return Optional.ofNullable(core);
  }

  /** The folder for the report. */
  public Optional<Path> report() {
    return Optional.ofNullable(report);
  }

  public Limits limits() {
    return limits;
  }

  /** Whether refusals are warnings. */
  public boolean warn() {
    return warn;
  }

  /** Unknown options and bad values. They are errors even under {@link #warn}. */
  List<Refusal> mistakes() {
    return List.copyOf(mistakes);
  }

  private void read(String name, String value) {
    switch (name) {
      case CORE -> core = folder(name, value);
      case REPORT -> report = folder(name, value);
      case STEPS -> readSteps(value);
      case WARN -> readWarn(value);
      default ->
          mistake(name, "is not an option of Totum", "The options are " + String.join(", ", NAMES));
    }
  }

  private @Nullable Path folder(String name, String value) {
    String advice = "Write -A" + name + "=DIR";
    if (value.isBlank()) {
      mistake(name, "needs a folder", advice);
      return null;
    }
    try {
      return Path.of(value);
    } catch (InvalidPathException invalid) {
      mistake(name, "needs a folder: " + invalid.getReason(), advice);
      return null;
    }
  }

  private void readSteps(String value) {
    String digits = value.replace("_", "");
    if (digits.matches("[1-9][0-9]{0,17}")) {
      limits = limits.with(Limit.EVALUATION_STEPS, Long.parseLong(digits));
    } else {
      mistake(
          STEPS,
          "needs a positive whole number of at most 18 digits, not \"" + value + "\"",
          "The default is -A" + STEPS + "=" + Limit.EVALUATION_STEPS.standard());
    }
  }

  private void readWarn(String value) {
    switch (value) {
      case "", "true" -> warn = true;
      case "false" -> warn = false;
      default ->
          mistake(WARN, "is true or false, not \"" + value + "\"", "Alone, it stands for true");
    }
  }

  private void mistake(String name, String what, String advice) {
    mistakes.add(
        new Refusal(Code.UNSUPPORTED, Span.NONE, "-A" + name + " " + what + "\n" + advice + "."));
  }
}
