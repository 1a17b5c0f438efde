package dev.totum.processor.generate;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.totum.processor.generate.write.EntryWriter;
import dev.totum.processor.generate.write.Implementation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** A class of entries that mirrors one class of the user's, with those nested in it. */
final class Facade {
  private record Signature(String name, List<TypeName> parameters) {}

  private final TypeElement mirrored;
  private final TypeSpec.Builder type;
  private final Set<Signature> signatures = new HashSet<>();
  private final Map<TypeElement, Facade> nested = new LinkedHashMap<>();

  Facade(TypeElement mirrored, String name) {
    this.mirrored = mirrored;
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(EntryWriter.visibility(mirrored).toArray(Modifier[]::new))
            .addModifiers(Modifier.FINAL)
            .addMethod(Implementation.privateConstructor());
  }

  /** The facade of this class, or of one that is nested in it at any depth. */
  Facade of(TypeElement holder) {
    if (holder.equals(mirrored) || !(holder.getEnclosingElement() instanceof TypeElement outer)) {
      return this;
    }
    return of(outer).nested.computeIfAbsent(holder, key -> new Facade(key, nameOf(key)));
  }

  /** Java lets no class have the name of one around it, as {@code FooEval.FooEval} would. */
  private static String nameOf(TypeElement nested) {
    Element top = nested;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      top = outer;
    }
    String name = nested.getSimpleName().toString();
    return name.equals(top.getSimpleName() + "Eval") ? name + "_" : name;
  }

  /** False, and adds nothing, if an earlier method has the same erasure. */
  boolean add(MethodSpec method) {
    List<TypeName> parameters = method.parameters().stream().map(p -> erased(p.type())).toList();
    boolean isNew = signatures.add(new Signature(method.name(), parameters));
    if (isNew) {
      type.addMethod(method);
    }
    return isNew;
  }

  private static TypeName erased(TypeName type) {
    return switch (type) {
      case ParameterizedTypeName generic -> generic.rawType();
      case ArrayTypeName array -> ArrayTypeName.of(erased(array.componentType()));
      case TypeVariableName variable ->
          variable.bounds().isEmpty()
              ? TypeName.get(Object.class)
              : erased(variable.bounds().getFirst());
      default -> type;
    };
  }

  TypeSpec.Builder finish() {
    for (Facade inner : nested.values()) {
      type.addType(inner.finish().addModifiers(Modifier.STATIC).build());
    }
    return type;
  }
}
