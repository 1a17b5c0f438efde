package dev.totum.kernel.text.explicit;

import dev.totum.kernel.Kernel;
import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Model;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Token;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one record of the core is written. Printing and parsing follow the same template, so they
 * cannot drift apart.
 *
 * @param items words and signs; {@code %name} for a component; and for layout alone {@code /} to
 *     break the line, and {@code >} and {@code <} to indent and unindent
 */
record Form(Class<?> type, List<String> items) {
  private static final String ROOT = Kernel.class.getPackageName() + ".";

  private static final List<Form> ALL =
      List.of(
          form(
              Declaration.DataType.class,
              "data %name %parameters indices %indices %recursion > / extends %supertypes / of"
                  + " %alternatives <"),
          form(Declaration.Alternative.class, "%constructor %arguments"),
          form(
              Declaration.OpaqueType.class,
              "opaque %name %parameters holds %holds extends %supertypes"
                  + " inherits %inherited mixin %mixin"),
          form(
              Declaration.Constructor.class,
              "constructor %name %parameters bounds %bounds %fields : %result"),
          form(
              Declaration.External.class,
              "external %name %parameters : %result throws %raises > / %model <"),
          form(
              Model.class, "gives %result ensures %ensures / uses %uses fresh %fresh known %known"),
          form(
              Declaration.Function.class,
              "fun %name %parameters : %result throws %raises > / is %traits decreases %measure"
                  + " claims %claims = / %body <"),
          form(Declaration.Decrease.class, "%text = %amount"),
          form(Binder.class, "%variable : %type"),
          form(Term.Universe.class, "Set"),
          form(Term.Pi.class, "forall %parameters -> %result"),
          form(Term.Null.class, "null %type"),
          form(Term.Lambda.class, "\\ %parameters : %result throws %raises -> { > / %body < / }"),
          form(Term.Apply.class, "apply %function %arguments"),
          form(Term.Call.class, "call %function %arguments"),
          form(Term.Construct.class, "new %constructor %parameters %fields"),
          form(Term.Field.class, "field %index of %constructor in %value"),
          form(Term.Operate.class, "compute %operator %operands : %type"),
          form(Term.Convert.class, "convert %value to %type"),
          form(Term.Downcast.class, "cast %value to %type"),
          form(Term.TypeTest.class, "test %value is %type"),
          form(Term.Implied.class, "implied %call"),
          form(Term.Let.class, "let %binder = %value in / %body"),
          form(Term.If.class, "if %condition then > / %then < / else / %otherwise"),
          form(Term.Match.class, "match %scrutinee %branches / otherwise %otherwise"),
          form(Term.Branch.class, "> / %constructor %fields -> > / %body < <"),
          form(Term.Join.class, "join %label %parameters from > / %body < / then / %target"),
          form(Term.Loop.class, "loop %label %parameters = %initial > / %body <"),
          form(
              Term.Each.class,
              "each %label %element in %collection steady %steady %parameters = %initial > / %body"
                  + " < / then / %done"),
          form(Term.Try.class, "try > / %body < / catch %catches"),
          form(Term.Catch.class, "> / %types %exception -> > / %body < <"),
          form(Term.Jump.class, "jump %label %arguments"),
          form(Term.Throw.class, "throw %exception"),
          form(Term.Unmatched.class, "unmatched"));

  /** The words that no name may take. */
  static final Set<String> KEYWORDS =
      Stream.of(
              ALL.stream().flatMap(form -> form.items.stream()),
              Stream.of(Scalar.values()).map(Form::word),
              Stream.of("core", "names", "none", "true", "false", "literal"))
          .flatMap(words -> words)
          .collect(Collectors.toUnmodifiableSet());

  /** A component that the template leaves out is written after it, behind its name. */
  private static Form form(Class<?> type, String template) {
    List<String> items = new ArrayList<>(List.of(template.split(" ")));
    for (RecordComponent component : type.getRecordComponents()) {
      if (component.getType() != Span.class && !items.contains("%" + component.getName())) {
        items.addAll(List.of(component.getName(), "%" + component.getName()));
      }
    }
    return new Form(type, items);
  }

  /** A record without a template, such as a claim, is written by its name in the kernel. */
  static Form of(Class<?> type) {
    if (!type.isRecord()) {
      throw new IllegalArgumentException(type.getSimpleName() + " has no text");
    }
    return ALL.stream()
        .filter(form -> form.type == type)
        .findFirst()
        .orElseGet(
            () ->
                form(
                    type,
                    "@ "
                        + type.getName()
                            .substring(ROOT.length())
                            .replace(".", " . ")
                            .replace("$", " $ ")
                        + " :"));
  }

  /** The form of some kind of {@code expected} that starts with this token. */
  static Optional<Form> startingWith(Token token, Class<?> expected) {
    return ALL.stream()
        .filter(form -> expected.isAssignableFrom(form.type) && token.is(form.items.getFirst()))
        .findFirst();
  }

  static Optional<Form> named(String name, Class<?> expected) {
    try {
      Class<?> type = Class.forName(ROOT + name, false, Form.class.getClassLoader());
      return type.isRecord() && expected.isAssignableFrom(type)
          ? Optional.of(of(type))
          : Optional.empty();
    } catch (ClassNotFoundException | NoClassDefFoundError unknown) {
      return Optional.empty();
    }
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static boolean mayBeAbsent(RecordComponent component) {
    return Set.of("otherwise", "holds").contains(component.getName())
        && component.getDeclaringRecord() != Term.If.class;
  }

  static boolean isLayout(String item) {
    return item.equals("/") || item.equals(">") || item.equals("<");
  }

  RecordComponent component(String item) {
    return Stream.of(type.getRecordComponents())
        .filter(component -> item.equals("%" + component.getName()))
        .findFirst()
        .orElseThrow();
  }

  @Nullable Object get(Object record, String item) {
    try {
      return component(item).getAccessor().invoke(record);
    } catch (ReflectiveOperationException inaccessible) {
      throw new IllegalArgumentException(type.getSimpleName() + " has no text", inaccessible);
    }
  }

  /**
   * Takes the components by their items. Spans are not written, and become the place of the text.
   */
  Object make(Map<String, @Nullable Object> values, Span span) {
    RecordComponent[] components = type.getRecordComponents();
    try {
      return type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              Stream.of(components)
                  .map(
                      each ->
                          each.getType() == Span.class ? span : values.get("%" + each.getName()))
                  .toArray());
    } catch (InvocationTargetException refused) {
      throw TextError.type(span, "this is no " + type.getSimpleName() + ": " + refused.getCause());
    } catch (ReflectiveOperationException inaccessible) {
      throw TextError.type(span, type.getSimpleName() + " cannot be written in a text");
    }
  }
}
