package dev.totum.kernel.text.explicit;

import static com.google.common.truth.Truth.assertThat;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Claim;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Name;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.SizeClaim;
import dev.totum.kernel.core.Span;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Limits;
import dev.totum.kernel.testing.Declarations;
import dev.totum.kernel.text.Source;
import dev.totum.kernel.text.TextChecker;
import dev.totum.kernel.text.TextError;
import dev.totum.kernel.text.syntax.Tokens;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Programs are drawn from the types of the core's records, so a new term is covered as it comes.
 */
class RoundTripTest {
  private static final List<String> NAMES = List.of("x", "let", "names", "Nat", "int", "x_1");
  private static final List<Name> GLOBALS =
      List.of(
          Name.of("Nat"),
          Name.of("x"),
          new Name("a.B#c(int[])", "new \"B\""),
          new Name("other.Nat", "Nat"),
          new Name("\u00e9\\", "1"));
  private static final List<Term.Literal> LITERALS =
      List.of(
          Term.Literal.VOID,
          Term.Literal.of(true),
          Term.Literal.of(Integer.MIN_VALUE, Scalar.INT),
          Term.Literal.of(Long.MAX_VALUE, Scalar.LONG),
          new Term.Literal(Float.NaN, Scalar.FLOAT.type()),
          new Term.Literal(-0.0, Scalar.DOUBLE.type()),
          new Term.Literal(BigInteger.TEN.pow(30), Scalar.EXACT.type()),
          new Term.Literal(
              "-- {- \"\n\ud800 names", new Term.NamedType(GLOBALS.getFirst(), List.of())));

  @Property(seed = "7", tries = 300)
  void parsingUndoesPrinting(@ForAll long seed) {
    Declaration.Function function = new Draw(new Random(seed)).function();
    String text = CorePrinter.print(new Program(List.of(function)), List.of(function));
    Program read = CoreParser.parse(new Tokens(new Source("test.ma", text), Limits.STANDARD));
    assertThat(withoutSpans(read.functions().getFirst())).isEqualTo(withoutSpans(function));
    assertThat(CorePrinter.print(read, read.functions())).isEqualTo(text);
  }

  @Test
  void aPrintedProgramIsCheckedAgain() {
    Program program = Declarations.naturals().withVectors().program();
    String text = CorePrinter.print(program, program.functions());
    assertThat(errors(text)).isEmpty();
    assertThat(errors(text.replace("call add (x, p)", "call add (x, y)")))
        .containsExactly("termination");
    assertThat(errors(text.replace("call add (x, p)", "call add (x, 1)"))).containsExactly("type");
    assertThat(errors(text.replace("data Nat ()", "data Nat (A : A)"))).containsExactly("type");
    assertThat(errors(text.replace("call add (x, p)", "call add none"))).containsExactly("type");
    assertThat(errors(text.replace("call add (x, p)", "@ limit . Limits : overrides ()")))
        .containsExactly("type");
  }

  private static List<String> errors(String text) {
    return TextChecker.check(new Source("test.ma", text), Limits.STANDARD).errors().stream()
        .map(TextError::code)
        .toList();
  }

  private static String withoutSpans(Declaration declaration) {
    return declaration.toString().replaceAll("Span\\[[^]]*]", "");
  }

  private record Draw(Random random, List<Binder> scope, Label label) {
    Draw(Random random) {
      this(
          random,
          NAMES.stream().map(name -> Binder.of(name, Scalar.INT.type())).toList(),
          new Label("next"));
    }

    Declaration.Function function() {
      return new Declaration.Function(
          Name.of("f"),
          scope,
          (Term) any(Term.class, 2),
          List.of(),
          (Term) any(Term.class, 5),
          Span.NONE,
          List.of(),
          Set.of(Declaration.Trait.INTERNAL),
          List.of((Claim) any(SizeClaim.class, 2)));
    }

    Object any(Type type, int depth) {
      if (type instanceof ParameterizedType generic) {
        List<Object> items =
            Stream.generate(() -> any(generic.getActualTypeArguments()[0], depth))
                .limit(depth <= 0 ? 0 : random.nextInt(3))
                .toList();
        return generic.getRawType().equals(List.class)
            ? items
            : generic.getRawType().equals(Set.class)
                ? Set.of()
                : generic.getRawType().equals(Map.class) ? Map.of() : Optional.empty();
      }
      Class<?> kind = (Class<?>) type;
      if (kind == Term.Literal.class || (kind == Term.class && depth <= 0)) {
        return pick(LITERALS);
      } else if (kind.isEnum()) {
        return pick(List.of(kind.getEnumConstants()));
      } else if (kind.isSealed()) {
        return any(pick(List.of(kind.getPermittedSubclasses())), depth);
      }
      return switch (kind.getSimpleName()) {
        case "Name" -> pick(GLOBALS);
        case "Variable" -> pick(scope).variable();
        case "Label" -> label;
        case "Span" -> Span.NONE;
        case "String" -> pick(NAMES);
        case "boolean" -> random.nextBoolean();
        case "int", "Integer" -> random.nextInt();
        default -> record(kind, depth);
      };
    }

    private Object record(Class<?> kind, int depth) {
      Map<String, Object> values = new HashMap<>();
      for (RecordComponent component : kind.getRecordComponents()) {
        values.put("%" + component.getName(), any(component.getGenericType(), depth - 1));
      }
      return Form.of(kind).make(values, Span.NONE);
    }

    private <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
