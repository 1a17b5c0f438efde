package dev.totum.processor.generate.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.totum.kernel.core.Declaration;
import dev.totum.processor.generate.flow.Routine;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the method that users call, with the signature of its source. */
public final class EntryWriter {
  private final Context context;
  private final ExecutableElement source;
  private final MethodSpec.Builder method;
  private final Names names;
  private final List<Code> arguments = new ArrayList<>();

  private EntryWriter(Context context, ExecutableElement source) {
    this.context = context;
    this.source = source;
    this.method = MethodSpec.methodBuilder(source.getSimpleName().toString());
    this.names = context.newNames();
  }

  /**
   * Writes an entry.
   *
   * @param routine null if the function was refused; the entry then only spares its callers errors
   */
  public static MethodSpec write(
      Context context,
      ExecutableElement source,
      Declaration.Callable function,
      @Nullable Routine routine) {
    var writer = new EntryWriter(context, source);
    writer.writeSignature();
    if (routine == null) {
      String message = Literals.quoted(source.getSimpleName() + " did not pass Totum's checks");
      writer.method.addCode("throw new $T($L);\n", IllegalStateException.class, message);
    } else {
      writer.method.addCode(GuardWriter.write(function, writer.method.build().parameters()));
      writer.writeCall(routine);
    }
    return writer.method.build();
  }

  /** The one among public and protected that it has, if any. */
  public static List<Modifier> visibility(Element element) {
    return element.getModifiers().stream()
        .filter(modifier -> modifier == Modifier.PUBLIC || modifier == Modifier.PROTECTED)
        .toList();
  }

  private void writeSignature() {
    method.addModifiers(visibility(source)).addModifiers(Modifier.STATIC);
    if (!source.getModifiers().contains(Modifier.STATIC)) {
      addReceiver(Hierarchy.owner(source));
    }
    source.getTypeParameters().forEach(p -> method.addTypeVariable(TypeVariableName.get(p)));
    for (VariableElement parameter : source.getParameters()) {
      addParameter(parameter.asType(), parameter.getSimpleName().toString());
    }
    method.varargs(source.isVarArgs()).returns(TypeName.get(source.getReturnType()));
    source.getThrownTypes().forEach(thrown -> method.addException(TypeName.get(thrown)));
    if (source.getAnnotation(SafeVarargs.class) != null) {
      method.addAnnotation(SafeVarargs.class);
    }
  }

  private void addReceiver(TypeElement owner) {
    boolean hidden = false;
    for (TypeParameterElement parameter : owner.getTypeParameters()) {
      if (source.getTypeParameters().stream()
          .anyMatch(own -> own.getSimpleName().equals(parameter.getSimpleName()))) {
        hidden = true;
      } else {
        method.addTypeVariable(TypeVariableName.get(parameter));
      }
    }
    addParameter(hidden ? context.casts.types.erasure(owner.asType()) : owner.asType(), "self");
  }

  private void addParameter(TypeMirror type, String hint) {
    String name = names.fresh(Names.decapitalized(hint));
    method.addParameter(TypeName.get(type), name);
    arguments.add(context.passedOn(Code.primary(context.casts.types.erasure(type), "$L", name)));
  }

  private void writeCall(Routine routine) {
    var caller = new FromOutside(RuntimeTypes.FULL_ROOM);
    Code call = new ExpressionWriter(context, new Scope(names), caller).invoke(routine, arguments);
    TypeMirror result = source.getReturnType();
    if (result.getKind() == TypeKind.VOID) {
      method.addCode("$L;\n", call.text().block());
    } else if (context.casts.types.isAssignable(call.type(), result)) {
      method.addCode("return $L;\n", call.text().block());
    } else {
      method.addCode("return ($T) $L;\n", result, call.text().block());
    }
  }
}
