package dev.totum.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

/**
 * The entry of a function that did not pass, where refusals are only warnings. It calls the source,
 * so that the program runs as it did without Totum, and is deprecated, so that each use shows.
 */
final class UncheckedEntry {
  private UncheckedEntry() {}

  /** Takes the signature from the entry that would have refused to run. */
  static MethodSpec of(MethodSpec refusing, ExecutableElement source) {
    List<CodeBlock> arguments =
        new ArrayList<>(refusing.parameters().stream().map(p -> CodeBlock.of("$N", p)).toList());
    CodeBlock receiver =
        Hierarchy.isStatic(source)
            ? CodeBlock.of("$T", ClassName.get(Hierarchy.owner(source)))
            : arguments.removeFirst();
    return MethodSpec.methodBuilder(refusing.name())
        .addJavadoc(
            "@deprecated It did not pass Totum's checks: it may loop, or overflow the stack.")
        .addAnnotation(Deprecated.class)
        .addAnnotations(refusing.annotations())
        .addModifiers(refusing.modifiers())
        .addTypeVariables(refusing.typeVariables())
        .returns(refusing.returnType())
        .addParameters(refusing.parameters())
        .varargs(refusing.varargs())
        .addExceptions(refusing.exceptions())
        .addCode(
            "$L$L.$L($L);\n",
            refusing.returnType().equals(TypeName.VOID) ? "" : "return ",
            receiver,
            refusing.name(),
            CodeBlock.join(arguments, ", "))
        .build();
  }
}
