package dev.totum.processor;

import dev.totum.kernel.CheckedProgram;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.text.CoreText;
import dev.totum.processor.diagnostics.Code;
import dev.totum.processor.diagnostics.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the core of a class as a text that the kernel's command checks again. */
final class CoreFiles {
  private CoreFiles() {}

  /** The file has what is declared within the span, and all that this names. */
  static Optional<Refusal> write(
      Path folder, String className, Span span, CheckedProgram checked, Limits limits) {
    Program program = checked.program();
    List<Declaration> roots = new ArrayList<>();
    program.types().stream()
        .filter(type -> type instanceof Declaration.DataType data && span.contains(data.span()))
        .forEach(roots::add);
    program.functions().stream()
        .filter(function -> span.contains(function.span()))
        .forEach(roots::add);
    try {
      Files.writeString(
          Files.createDirectories(folder).resolve(className + ".ma"),
          CoreText.of(checked, roots, limits));
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(
          new Refusal(
              Code.UNSUPPORTED,
              span,
              "Totum cannot write the core of %s: %s\nGive -A%s a folder that can be written."
                  .formatted(className, failure, Options.CORE)));
    }
  }
}
