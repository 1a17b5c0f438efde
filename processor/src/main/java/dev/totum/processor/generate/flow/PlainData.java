package dev.totum.processor.generate.flow;

import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.OwnEquality;
import dev.totum.kernel.core.Program;
import dev.totum.processor.origin.Origins;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the data types whose {@code equals} an evaluator can spell out, component by component. */
public final class PlainData {
  /** A longer chain of tests is slower than the runtime's lookup, or too large for HotSpot. */
  private static final int MOST_RECORDS = 48;

  private static final int MOST_COMPONENTS = 150;

  private final Program program;
  private final Origins origins;
  private final Map<TypeElement, Declaration.DataType> byElement = new HashMap<>();

  PlainData(Program program, Origins origins) {
    this.program = program;
    this.origins = origins;
    for (Declaration.TypeDeclaration type : program.types()) {
      if (type instanceof Declaration.DataType data
          && origins.element(data).orElse(null) instanceof TypeElement element) {
        byElement.put(element, data);
      }
    }
  }

  /** Empty unless the type has records, none overrides equals, and the holder can name them all. */
  public List<TypeElement> records(TypeMirror type, TypeElement holder) {
    Declaration.DataType data =
        type.getKind() == TypeKind.DECLARED ? byElement.get(Hierarchy.element(type)) : null;
    var access = new Access(origins.elements(), holder);
    if (data == null || access.obstacle(Hierarchy.element(type)).isPresent()) {
      return List.of();
    }
    List<TypeElement> records = new ArrayList<>();
    int components = 0;
    for (Declaration.Alternative alternative : data.alternatives()) {
      // An enum's constant is equal to itself alone.
      if (origins.constructor(alternative.constructor()) instanceof TypeElement record) {
        if (access.obstacle(record).isPresent()
            || OwnEquality.holds(program.constructor(alternative.constructor()))) {
          return List.of();
        }
        records.add(record);
        components += record.getRecordComponents().size();
      }
    }
    return records.size() <= MOST_RECORDS && components <= MOST_COMPONENTS ? records : List.of();
  }

  /** Every class that such a method may name. */
  public List<Element> classes() {
    List<Element> classes = new ArrayList<>(byElement.keySet());
    program.constructors().forEach(each -> origins.element(each).ifPresent(classes::add));
    return classes;
  }
}
