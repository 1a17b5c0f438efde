package dev.totum.processor.read;

import dev.totum.kernel.core.Span;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Something that the private compilation said, and that matters if it is about checked code. */
public record Complaint(Kind kind, Span span, String message) {
  /** How far the trees at that place can be trusted. */
  public enum Kind {
    /** They may have no types. */
    ERROR,
    /** Likewise, because a name is unknown, which another processor may yet declare. */
    UNRESOLVED,
    /** They have types, but javac could not make sure that the values fit them. */
    UNCHECKED
  }

  private static final Set<String> UNCHECKED_CODES =
      Set.of(
          "compiler.warn.prob.found.req",
          "compiler.warn.unchecked.assign",
          "compiler.warn.unchecked.assign.to.var",
          "compiler.warn.unchecked.call.mbr.of.raw.type",
          "compiler.warn.unchecked.cast.to.type",
          "compiler.warn.unchecked.meth.invocation.applied",
          "compiler.warn.override.unchecked.ret");

  /** The message on one line, without the part that says where. */
  public String summary() {
    return message
        .lines()
        .limit(2)
        .map(line -> line.strip().replaceAll("\\s+", " "))
        .collect(Collectors.joining(", "));
  }

  static Optional<Complaint> of(Diagnostic<? extends JavaFileObject> diagnostic) {
    String code = String.valueOf(diagnostic.getCode());
    boolean error = diagnostic.getKind() == Diagnostic.Kind.ERROR;
    // The kernel finds these gaps too, and can show the pattern that is missing.
    boolean relevant = error ? !code.contains(".not.exhaustive") : UNCHECKED_CODES.contains(code);
    if (!relevant || diagnostic.getSource() == null) {
      return Optional.empty();
    }
    int start = (int) diagnostic.getStartPosition();
    int end = Math.max(start, (int) diagnostic.getEndPosition());
    return Optional.of(
        new Complaint(
            !error ? Kind.UNCHECKED : isUnresolved(code) ? Kind.UNRESOLVED : Kind.ERROR,
            new Span(diagnostic.getSource().toUri().toString(), start, end),
            diagnostic.getMessage(Locale.ROOT)));
  }

  private static boolean isUnresolved(String code) {
    return code.startsWith("compiler.err.cant.resolve") || code.equals("compiler.err.doesnt.exist");
  }
}
