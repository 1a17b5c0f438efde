package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.totum.kernel.core.Declaration;
import dev.totum.processor.generate.flow.Routine;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Writes the entries that run a partial function on a budget. */
public record BudgetWriter(Context context, ExecutableElement source, MethodSpec entry) {
  private static final ClassName OUTCOME = ClassName.get("dev.totum", "Outcome");
  private static final ClassName DERIVATION = ClassName.get("dev.totum", "Derivation");
  private static final ClassName FUEL = RuntimeTypes.named("Fuel");

  /** The source of a refused function counts no fuel, so that is never run here. */
  public MethodSpec within(boolean passed) {
    boolean isVoid = entry.returnType().equals(TypeName.VOID);
    Fragment call =
        Fragment.of(
            "$L($L)", entry.name(), Code.list(arguments().stream().map(Code::text).toList()));
    MethodSpec.Builder method =
        header("Within", isVoid ? ClassName.get(Void.class) : entry.returnType().box());
    return method
        .addCode(
            passed
                ? Fragment.of("return $T.within($L, $L);\n", FUEL, fuel(), lambda(call)).block()
                : entry.code())
        .build();
  }

  /** The routine is the version that records its calls, or null if the function was refused. */
  public MethodSpec domain(Declaration.Callable function, @Nullable Routine traced) {
    MethodSpec.Builder method = header("Domain", DERIVATION);
    if (traced == null) {
      return method.addCode(entry.code()).build();
    }
    var caller = new FromOutside(RuntimeTypes.FULL_ROOM);
    Code call =
        new ExpressionWriter(context, context.newScope(), caller).invoke(traced, arguments());
    return method
        .addCode(GuardWriter.write(function, entry.parameters()))
        .addCode(
            "return $T.derive($L, $L, $L);\n",
            FUEL,
            fuel(),
            RuntimeTypes.STRUCTURE_FIELD,
            lambda(call.text()).block())
        .build();
  }

  private Fragment lambda(Fragment call) {
    return entry.returnType().equals(TypeName.VOID)
        ? Fragment.of("() -> {\n$>$L;\nreturn null;\n$<}", call)
        : Fragment.of("() -> $L", call);
  }

  private MethodSpec.Builder header(String suffix, TypeName value) {
    return MethodSpec.methodBuilder(entry.name() + suffix)
        .addAnnotations(entry.annotations())
        .addModifiers(entry.modifiers())
        .addTypeVariables(entry.typeVariables())
        .returns(ParameterizedTypeName.get(OUTCOME, value))
        .addParameter(long.class, fuel())
        .addParameters(entry.parameters())
        .varargs(entry.varargs())
        .addExceptions(entry.exceptions());
  }

  private String fuel() {
    Names names = context.newNames();
    entry.parameters().forEach(parameter -> names.fresh(parameter.name()));
    return names.fresh("fuel");
  }

  private List<Code> arguments() {
    return IntStream.range(0, entry.parameters().size())
        .mapToObj(
            i ->
                Code.primary(
                    context.casts.types.erasure(source.getParameters().get(i).asType()),
                    "$L",
                    entry.parameters().get(i).name()))
        .toList();
  }
}
