package dev.totum.processor.generate.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/**
 * A JavaPoet format whose literals have been filled in, with the types that it still needs.
 *
 * <p>JavaPoet keeps every literal and nested block as a part of its own, and visits each twice to
 * write a file. A method body that is put together from fragments has few parts, and is written in
 * a fraction of the time.
 */
record Fragment(String format, List<Object> types) {
  /** Takes {@code $L} and {@code $T} in order, and JavaPoet's marks for layout. */
  static Fragment of(String format, Object... arguments) {
    return builder().add(format, arguments).build();
  }

  static Fragment join(List<Fragment> items, String separator) {
    Builder joined = builder();
    for (int i = 0; i < items.size(); i++) {
      joined.add(i == 0 ? "" : separator).add(items.get(i));
    }
    return joined.build();
  }

  static Builder builder() {
    return new Builder();
  }

  CodeBlock block() {
    return CodeBlock.of(format, types.toArray());
  }

  /** The same, with each class converted to JavaPoet's form only once. */
  CodeBlock block(Map<Element, ClassName> known) {
    Object[] named = types.toArray();
    for (int i = 0; i < named.length; i++) {
      if (named[i] instanceof DeclaredType type
          && type.getKind() == TypeKind.DECLARED
          && type.getTypeArguments().isEmpty()
          && type.getEnclosingType().getKind() == TypeKind.NONE) {
        named[i] = known.computeIfAbsent(type.asElement(), key -> ClassName.get((TypeElement) key));
      }
    }
    return CodeBlock.of(format, named);
  }

  /** The code, with qualified names. */
  @Override
  public String toString() {
    return block().toString();
  }

  static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final List<Object> types = new ArrayList<>();

    Builder add(Fragment fragment) {
      text.append(fragment.format);
      if (!fragment.types.isEmpty()) {
        types.addAll(fragment.types);
      }
      return this;
    }

    Builder add(String format, Object... arguments) {
      int copied = 0;
      int used = 0;
      for (int at = format.indexOf('$'); at >= 0; at = format.indexOf('$', at + 2)) {
        char kind = format.charAt(at + 1);
        if (kind == 'T') {
          types.add(arguments[used++]);
        } else if (kind == 'L') {
          text.append(format, copied, at);
          copied = at + 2;
          addLiteral(arguments[used++]);
        }
      }
      if (used != arguments.length) {
        throw new IllegalArgumentException("too many arguments for " + format);
      }
      text.append(format, copied, format.length());
      return this;
    }

    private void addLiteral(Object literal) {
      if (literal instanceof Fragment fragment) {
        add(fragment);
      } else {
        text.append(literal.toString().replace("$", "$$"));
      }
    }

    Fragment build() {
      return new Fragment(text.toString(), List.copyOf(types));
    }
  }
}
