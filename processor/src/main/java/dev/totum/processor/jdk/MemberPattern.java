package dev.totum.processor.jdk;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Picks members of a type.
 *
 * @param name a member's name, or one of the constants below
 * @param parameters the simple names of the erased parameter types; {@code callback} is any
 *     functional interface, and {@code T*} any number of them. If absent, every overload whose
 *     parameters are all plain is picked, so that a later JDK cannot slip in one that calls back.
 */
record MemberPattern(String name, @Nullable List<String> parameters) {
  static final String CONSTRUCTOR = "new";

  /** The constructors of the type, and those of the JDK's subclasses of it. */
  static final String SUBCLASS = "subclass";

  /** The static final fields of plain types. */
  static final String CONSTANTS = "constants";

  /** Types through which no function or container can be reached. */
  private static final Set<String> PLAIN =
      Set.copyOf(
          Table.split(
              "Boolean Byte Short Character Integer Long Float Double String CharSequence"
                  + " BigInteger BigDecimal MathContext RoundingMode Locale Charset LocalDate"
                  + " LocalTime LocalDateTime Instant OffsetDateTime ZonedDateTime Year YearMonth"
                  + " MonthDay DayOfWeek Month Duration Period ZoneId ZoneOffset DateTimeFormatter"
                  + " ChronoUnit ChronoLocalDate ChronoLocalDateTime ChronoZonedDateTime Temporal"
                  + " TemporalAccessor TemporalAmount TemporalField TemporalUnit",
              " "));

  static MemberPattern parse(String text) {
    int open = text.indexOf('(');
    return open < 0
        ? new MemberPattern(text, null)
        : new MemberPattern(
            text.substring(0, open), Table.split(text.substring(open + 1, text.length() - 1), ","));
  }

  /** The names under which the table may list the member. */
  static List<String> namesOf(Element member) {
    String own = member.getSimpleName().toString();
    if (member.getKind() == ElementKind.CONSTRUCTOR) {
      return List.of(CONSTRUCTOR, SUBCLASS);
    }
    return member.getKind().isField() ? List.of(own, CONSTANTS) : List.of(own);
  }

  boolean matches(Element member, Types types) {
    if (!namesOf(member).contains(name) || !member.getModifiers().contains(Modifier.PUBLIC)) {
      return false;
    }
    if (member instanceof ExecutableElement executable) {
      return takes(executable, types);
    }
    return member.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
        && (!name.equals(CONSTANTS) || isPlain(types.erasure(member.asType())));
  }

  private boolean takes(ExecutableElement member, Types types) {
    List<TypeMirror> actual =
        member.getParameters().stream().map(p -> types.erasure(p.asType())).toList();
    List<String> wanted = parameters;
    if (wanted == null) {
      return actual.stream().allMatch(MemberPattern::isPlain);
    }
    if (wanted.size() == 1 && wanted.getFirst().endsWith("*")) {
      return actual.stream().allMatch(type -> wanted.getFirst().equals(simpleName(type) + "*"));
    }
    return wanted.size() == actual.size()
        && IntStream.range(0, actual.size()).allMatch(i -> fits(wanted.get(i), actual.get(i)));
  }

  private static boolean fits(String wanted, TypeMirror type) {
    if (wanted.equals("callback")) {
      return type instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement element
          && element.getQualifiedName().toString().startsWith("java.util.function.");
    }
    return wanted.equals(simpleName(type));
  }

  private static boolean isPlain(TypeMirror type) {
    TypeMirror element = type instanceof ArrayType array ? array.getComponentType() : type;
    return element.getKind().isPrimitive() || PLAIN.contains(simpleName(type));
  }

  private static String simpleName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> simpleName(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED -> ((DeclaredType) type).asElement().getSimpleName().toString();
      default -> type.toString();
    };
  }

  @Override
  public String toString() {
    return parameters == null ? name : name + "(" + String.join(", ", parameters) + ")";
  }
}
