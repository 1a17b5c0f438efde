package dev.totum.kernel.eval;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.kernel.core.Operator.ADD;
import static dev.totum.kernel.core.Operator.AND;
import static dev.totum.kernel.core.Operator.BOX;
import static dev.totum.kernel.core.Operator.DIVIDE;
import static dev.totum.kernel.core.Operator.EQUAL;
import static dev.totum.kernel.core.Operator.GREATER_OR_EQUAL;
import static dev.totum.kernel.core.Operator.MULTIPLY;
import static dev.totum.kernel.core.Operator.NEGATE;
import static dev.totum.kernel.core.Operator.NOT;
import static dev.totum.kernel.core.Operator.NUMERIC_CAST;
import static dev.totum.kernel.core.Operator.OR;
import static dev.totum.kernel.core.Operator.REMAINDER;
import static dev.totum.kernel.core.Operator.SHIFT_LEFT;
import static dev.totum.kernel.core.Operator.SHIFT_RIGHT;
import static dev.totum.kernel.core.Operator.SUBTRACT;
import static dev.totum.kernel.core.Operator.UNSIGNED_SHIFT_RIGHT;
import static dev.totum.kernel.core.Operator.XOR;
import static dev.totum.kernel.testing.Core.BOOLEAN;
import static dev.totum.kernel.testing.Core.INT;
import static dev.totum.kernel.testing.Core.apply;
import static dev.totum.kernel.testing.Core.arrow;
import static dev.totum.kernel.testing.Core.call;
import static dev.totum.kernel.testing.Core.jump;
import static dev.totum.kernel.testing.Core.lambda;
import static dev.totum.kernel.testing.Core.nat;
import static dev.totum.kernel.testing.Core.number;
import static dev.totum.kernel.testing.Core.on;
import static dev.totum.kernel.testing.Core.operate;
import static dev.totum.kernel.testing.Core.test;
import static dev.totum.kernel.testing.Core.type;
import static dev.totum.kernel.testing.Declarations.NAT;
import static dev.totum.kernel.testing.Declarations.naturals;

import dev.totum.kernel.core.Binder;
import dev.totum.kernel.core.Declaration;
import dev.totum.kernel.core.Label;
import dev.totum.kernel.core.Operator;
import dev.totum.kernel.core.Program;
import dev.totum.kernel.core.Scalar;
import dev.totum.kernel.core.Term;
import dev.totum.kernel.limit.Limit;
import dev.totum.kernel.limit.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  @Property(seed = "1", tries = 300)
  void computesWithIntsAsJavaDoes(@ForAll int a, @ForAll int b) {
    assertThat(
            each(
                List.of(
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    SHIFT_LEFT,
                    SHIFT_RIGHT,
                    UNSIGNED_SHIFT_RIGHT,
                    AND,
                    OR,
                    XOR),
                number(a),
                number(b)))
        .isEqualTo(
            IntStream.of(a + b, a - b, a * b, a << b, a >> b, a >>> b, a & b, a | b, a ^ b)
                .asLongStream()
                .boxed()
                .toList());
    assertThat(each(List.of(NEGATE, NOT), number(a)))
        .containsExactly((long) -a, (long) ~a)
        .inOrder();
    if (b != 0) {
      assertThat(each(List.of(DIVIDE, REMAINDER), number(a), number(b)))
          .containsExactly((long) (a / b), (long) (a % b))
          .inOrder();
    }
  }

  @Property(seed = "2", tries = 300)
  void computesWithLongsAsJavaDoes(@ForAll long a, @ForAll long b) {
    Term left = Term.Literal.of(a, Scalar.LONG);
    assertThat(
            each(
                List.of(ADD, MULTIPLY, SHIFT_LEFT, UNSIGNED_SHIFT_RIGHT),
                left,
                Term.Literal.of(b, Scalar.LONG)))
        .containsExactly(a + b, a * b, a << b, a >>> b)
        .inOrder();
    assertThat(casts(left))
        .containsExactly((long) (byte) a, (long) (char) a, (long) (int) a, a, (float) a, (double) a)
        .inOrder();
  }

  @Property(seed = "3", tries = 300)
  void computesWithFloatsAsJavaDoes(@ForAll int leftBits, @ForAll int rightBits) {
    float a = Float.intBitsToFloat(Integer.reverse(leftBits));
    float b = Float.intBitsToFloat(Integer.reverse(rightBits));
    Term left = new Term.Literal(a, Scalar.FLOAT.type());
    Term right = new Term.Literal(b, Scalar.FLOAT.type());
    assertThat(each(List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER), left, right))
        .containsExactly(a + b, a - b, a * b, a / b, a % b)
        .inOrder();
    assertThat(constant(operate(GREATER_OR_EQUAL, BOOLEAN, left, right))).isEqualTo(a >= b);
    assertThat(constant(operate(EQUAL, BOOLEAN, left, left))).isEqualTo(!Float.isNaN(a));
    assertThat(casts(left))
        .containsExactly((long) (byte) a, (long) (char) a, (long) (int) a, (long) a, a, (double) a)
        .inOrder();
  }

  @Test
  void isStuckOnADivisionByZeroAndOnIdentity() {
    Term division = operate(DIVIDE, INT, number(1), number(0));
    assertThat(normal(division)).isEqualTo(division);
    Term box = operate(BOX, type("Integer"), number(1000));
    assertThat(normal(operate(EQUAL, BOOLEAN, box, box))).isInstanceOf(Term.Operate.class);
  }

  @Test
  void runsCallsJumpsAndConversions() {
    Binder x = Binder.of("x", NAT);
    Binder sum = Binder.of("sum", NAT);
    Label done = new Label("done");
    Term twice =
        lambda(
            x,
            NAT,
            new Term.Join(
                done,
                List.of(sum),
                new Term.Convert(sum.use(), NAT),
                jump(done, call("add", x.use(), x.use()))));
    assertThat(count(normal(apply(twice, nat(3))))).isEqualTo(6);
  }

  @Test
  void quotesALambdaThatBranchesWithWhatItCaptured() {
    Binder x = Binder.of("x", NAT);
    Binder y = Binder.of("y", NAT);
    Term inner = lambda(y, NAT, test(y.use(), on("zero", x.use()), y.use()));
    Term quoted = normal(apply(lambda(x, arrow(NAT, NAT), inner), nat(4)));
    assertThat(naturals().function("f", List.of(), arrow(NAT, NAT), quoted).problems()).isEmpty();
    assertThat(count(normal(apply(quoted, nat(0))))).isEqualTo(4);
    assertThat(count(normal(apply(quoted, nat(2))))).isEqualTo(2);
  }

  private static int count(Term natural) {
    List<Term> fields = ((Term.Construct) natural).fields();
    return fields.isEmpty() ? 0 : 1 + count(fields.getFirst());
  }

  private static List<Object> each(List<Operator> operators, Term... operands) {
    Term type = ((Term.Literal) operands[0]).type();
    return operators.stream().map(operator -> constant(operate(operator, type, operands))).toList();
  }

  private static List<Object> casts(Term operand) {
    return Stream.of(Scalar.BYTE, Scalar.CHAR, Scalar.INT, Scalar.LONG, Scalar.FLOAT, Scalar.DOUBLE)
        .map(to -> constant(operate(NUMERIC_CAST, to.type(), operand)))
        .toList();
  }

  private static Object constant(Term term) {
    return ((Term.Literal) normal(term)).value();
  }

  private static Term normal(Term term) {
    Program program = naturals().program();
    Evaluator evaluator =
        new Evaluator(
            name -> Optional.of((Declaration.Function) program.callable(name)),
            Limits.STANDARD.budget(Limit.EVALUATION_STEPS));
    return Quotation.normal(evaluator.eval(term, new Environment()), evaluator);
  }
}
