package dev.totum.processor.generate.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.totum.processor.generate.flow.Action;
import dev.totum.processor.read.Hierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Spells out {@code equals} for the data types that one holder's code compares. The runtime's
 * Structure takes twice as long as a record's own method, and is left with what lies deep.
 */
final class EqualityWriter {
  /** Small frames, for which the margin beyond an evaluator's room is enough. */
  private static final int LAYERS = 40;

  private enum Form {
    /** As {@code Objects.equals}. */
    VALUE,
    /** The same for a list of such values. */
    LIST,
    /** As a call of {@code equals}, which throws if its receiver is null. */
    CALL
  }

  private record Need(Form form, TypeElement data) {}

  private final Context context;
  private final TypeElement holder;
  private final Map<Need, String> names = new HashMap<>();
  private final Queue<Need> unwritten = new ArrayDeque<>();

  private final String left;
  private final String right;
  private final String layers;
  private final String one;
  private final String other;

  EqualityWriter(Context context, TypeElement holder) {
    this.context = context;
    this.holder = holder;
    Names variables = context.newNames();
    this.left = variables.fresh("left");
    this.right = variables.fresh("right");
    this.layers = variables.fresh("layers");
    this.one = variables.fresh("one");
    this.other = variables.fresh("other");
  }

  /** Null unless it is a comparison that can be spelled out. */
  @Nullable Fragment call(Action.Structural call, List<Code> operands) {
    if (!call.method().startsWith("equal") || records(call.subject()).isEmpty()) {
      return null;
    }
    return Fragment.of(
        "$T.$L($L,$W$L,$W$L)",
        context.layout(holder).onStack,
        name(call.method().equals("equal") ? Form.VALUE : Form.CALL, call.subject()),
        context.casts.to(call.subject(), operands.getFirst()).text(),
        operands.getLast().text(),
        LAYERS);
  }

  /** The methods that the calls so far need. */
  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    while (!unwritten.isEmpty()) {
      Need need = unwritten.remove();
      TypeMirror type = context.casts.types.erasure(need.data().asType());
      Fragment body =
          switch (need.form()) {
            case VALUE -> compareValues(type);
            case LIST -> compareLists(type);
            case CALL ->
                Fragment.of(
                    "return $L($T.requireNonNull($L), $L, $L);\n",
                    name(Form.VALUE, type),
                    Objects.class,
                    left,
                    right,
                    layers);
          };
      methods.add(
          MethodSpec.methodBuilder(name(need.form(), type))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(boolean.class)
              .addParameter(
                  need.form() == Form.LIST ? TypeName.get(List.class) : TypeName.get(type), left)
              .addParameter(Object.class, right)
              .addParameter(int.class, layers)
              .addCode(body.block(context.classNames))
              .build());
    }
    return methods;
  }

  private String name(Form form, TypeMirror type) {
    return names.computeIfAbsent(
        new Need(form, Hierarchy.element(type)),
        need -> {
          unwritten.add(need);
          String data = Names.capitalized(need.data().getSimpleName().toString());
          return context
              .layout(holder)
              .freshMethod(
                  switch (form) {
                    case VALUE -> "same" + data;
                    case LIST -> "same" + data + "List";
                    case CALL -> "equals" + data;
                  });
        });
  }

  private List<TypeElement> records(TypeMirror type) {
    return context.plan.plainData().records(type, holder);
  }

  private Fragment compareValues(TypeMirror type) {
    Fragment.Builder code = Fragment.builder();
    code.add("while ($L != $L && $L > 0) {\n$>", left, right, layers);
    records(type).forEach(record -> compareAs(record, type, code));
    code.add("break;\n$<}\n");
    return code.add(
            "return $L == $L ||$W$L;\n", left, right, inRuntime(variable(left), variable(right)))
        .build();
  }

  /** A last component of the type itself is compared by the loop, so a list takes one frame. */
  private void compareAs(TypeElement record, TypeMirror whole, Fragment.Builder code) {
    TypeMirror type = context.casts.types.erasure(record.asType());
    List<RecordComponentElement> components = new ArrayList<>(record.getRecordComponents());
    RecordComponentElement last =
        !components.isEmpty() && context.casts.same(erasure(components.getLast()), whole)
            ? components.removeLast()
            : null;
    List<Fragment> tests = new ArrayList<>();
    tests.add(Fragment.of("$L instanceof $T $L", right, type, other));
    components.forEach(component -> tests.add(compare(component)));
    Fragment all = Fragment.join(tests, "$W&& ");
    code.add("if ($L instanceof $T $L) {\n$>", left, type, one);
    if (last == null) {
      code.add("return $L;\n", all);
    } else {
      code.add("if (!($L)) {\n$>return false;\n$<}\n", all);
      code.add("$L = $L;\n$L = $L;\ncontinue;\n", left, read(one, last), right, read(other, last));
    }
    code.add("$<}\n");
  }

  private Fragment compare(RecordComponentElement component) {
    Fragment first = read(one, component);
    Fragment second = read(other, component);
    TypeMirror type = erasure(component);
    TypeMirror element = listElement(component.asType());
    if (type.getKind() == TypeKind.FLOAT || type.getKind() == TypeKind.DOUBLE) {
      return Fragment.of("$T.compare($L, $L) == 0", Double.class, first, second);
    } else if (type.getKind().isPrimitive()) {
      return Fragment.of("$L == $L", first, second);
    } else if (!records(type).isEmpty()) {
      return Fragment.of("$L($L,$W$L,$W$L - 1)", name(Form.VALUE, type), first, second, layers);
    } else if (element != null && !records(element).isEmpty()) {
      return Fragment.of("$L($L,$W$L,$W$L - 2)", name(Form.LIST, element), first, second, layers);
    }
    return inRuntime(first, second);
  }

  private @Nullable TypeMirror listElement(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
            && Hierarchy.element(type).getQualifiedName().contentEquals(List.class.getName())
            && !((DeclaredType) type).getTypeArguments().isEmpty()
        ? ((DeclaredType) type).getTypeArguments().getFirst()
        : null;
  }

  private Fragment compareLists(TypeMirror element) {
    return Fragment.builder()
        .add(
            "if ($L == $L || !$T.areParallel($L, $L)) {\n$>",
            left,
            right,
            RuntimeTypes.STRUCTURE,
            left,
            right)
        .add("return $L;\n$<}\n", inRuntime(variable(left), variable(right)))
        .add("$T $L = (($T) $L).iterator();\n", Iterator.class, other, List.class, right)
        .add("for ($T $L : $L) {\n$>", Object.class, one, left)
        .add(
            "if (!$L(($T) $L, $L.next(), $L)) {\n$>",
            name(Form.VALUE, element),
            element,
            one,
            other,
            layers)
        .add("return false;\n$<}\n$<}\nreturn true;\n")
        .build();
  }

  private Fragment inRuntime(Fragment first, Fragment second) {
    return Fragment.of(
        "$T.$L.equal($L,$W$L)",
        Context.evaluator(holder),
        RuntimeTypes.STRUCTURE_FIELD,
        first,
        second);
  }

  private static Fragment variable(String name) {
    return Fragment.of("$L", name);
  }

  private static Fragment read(String record, RecordComponentElement component) {
    return Fragment.of("$L.$L()", record, component.getSimpleName());
  }

  private TypeMirror erasure(RecordComponentElement component) {
    return context.casts.types.erasure(component.asType());
  }
}
