package dev.totum.processor.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.totum.processor.generate.write.EntryWriter;
import dev.totum.processor.generate.write.RuntimeTypes;
import java.lang.invoke.MethodHandles;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes {@code deepEquals}, {@code deepHashCode} and {@code deepToString}. */
final class DataMethods {
  private static final String STRUCTURE = RuntimeTypes.STRUCTURE_FIELD;

  private DataMethods() {}

  /** The field of the evaluator that these methods use. */
  static FieldSpec structure() {
    return FieldSpec.builder(
            RuntimeTypes.STRUCTURE, STRUCTURE, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer("new $T($T.lookup())", RuntimeTypes.STRUCTURE, MethodHandles.class)
        .build();
  }

  static List<MethodSpec> of(TypeElement data) {
    TypeName type = withWildcards(data);
    return List.of(
        method(data, "deepEquals", boolean.class)
            .addParameter(type, "left")
            .addParameter(type, "right")
            .addStatement("return $L.equal(left, right)", STRUCTURE)
            .build(),
        method(data, "deepHashCode", int.class)
            .addParameter(type, "value")
            .addStatement("return $L.hash(value)", STRUCTURE)
            .build(),
        method(data, "deepToString", String.class)
            .addParameter(type, "value")
            .addStatement("return $L.text(value)", STRUCTURE)
            .build());
  }

  private static MethodSpec.Builder method(TypeElement data, String name, Class<?> result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(EntryWriter.visibility(data))
        .addModifiers(Modifier.STATIC)
        .returns(result);
  }

  static TypeName withWildcards(TypeElement data) {
    TypeName[] wildcards =
        data.getTypeParameters().stream()
            .map(parameter -> WildcardTypeName.subtypeOf(Object.class))
            .toArray(TypeName[]::new);
    ClassName raw = ClassName.get(data);
    return wildcards.length == 0 ? raw : ParameterizedTypeName.get(raw, wildcards);
  }
}
