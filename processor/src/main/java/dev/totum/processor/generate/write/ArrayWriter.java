package dev.totum.processor.generate.write;

import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.generate.write.Code.Precedence;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the operations on arrays. */
record ArrayWriter(Casts casts) {
  Code write(Action.OnArray action, List<Code> operands) {
    TypeMirror type = action.type();
    TypeMirror component = ((ArrayType) type).getComponentType();
    return switch (action.syntax()) {
      case ARRAY_LENGTH ->
          Code.primary(
              casts.types.getPrimitiveType(TypeKind.INT), "$L.length", array(type, operands));
      case ARRAY_READ ->
          Code.primary(component, "$L[$L]", array(type, operands), operands.get(1).text());
      case ARRAY_WRITE ->
          Code.primary(
              casts.types.getNoType(TypeKind.VOID),
              "$L[$L] = $L",
              array(type, operands),
              operands.get(1).text(),
              casts.to(component, operands.get(2)).text());
      case ARRAY_CLONE -> Code.primary(type, "$L.clone()", array(type, operands));
      case ARRAY_OF_LENGTH -> ofLength(type, operands);
      case ARRAY_OF_ELEMENTS -> {
        var elements = operands.stream().map(element -> casts.to(component, element).text());
        yield Code.of(type, Precedence.UNARY, "new $T {$L}", type, Code.list(elements.toList()));
      }
      case CONCATENATION,
          CLASS_LITERAL,
          ASSERTIONS_ENABLED,
          ASSERTION_FAILED,
          LOOP_ROUND,
          INHERITS ->
          throw new IllegalArgumentException("not an operation on arrays");
    };
  }

  private Fragment array(TypeMirror type, List<Code> operands) {
    return casts.exactly(type, operands.getFirst()).asReceiver();
  }

  private static Code ofLength(TypeMirror type, List<Code> lengths) {
    Fragment.Builder dimensions = Fragment.builder();
    TypeMirror element = type;
    for (int i = 0; element instanceof ArrayType array; i++) {
      dimensions.add("[$L]", i < lengths.size() ? lengths.get(i).text() : "");
      element = array.getComponentType();
    }
    // Not primary: an index after it would read as one more dimension.
    return Code.of(type, Precedence.UNARY, "new $T$L", element, dimensions.build());
  }
}
