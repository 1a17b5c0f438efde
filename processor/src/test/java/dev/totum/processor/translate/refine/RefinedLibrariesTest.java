package dev.totum.processor.translate.refine;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.testing.Sources.source;

import dev.totum.processor.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefinedLibrariesTest {
  private static final String IMPORTS =
      "import dev.totum.*; import java.lang.annotation.*; import lib.*; import lib.Expr.*;\n";

  @TempDir Path folder;

  private static JavaFileObject library(String name, String text) {
    return source(name, "package lib;\n" + IMPORTS + text);
  }

  @Test
  void refinementsAndEquationsComeAlongFromAJar() throws IOException {
    Path jar =
        new Project(folder.resolve("lib"))
            .accept(
                library(
                    "Expr",
                    """
                    @Data public sealed interface Expr {
                      record Num(int value) implements Expr {}
                      record Plus(Expr left, Expr right) implements Expr {}
                      record Minus(Expr operand) implements Expr {}
                    }
                    """),
                library(
                    "Sum",
                    """
                    @Refinement(of = Expr.class, cases = {"Num", "Plus(Sum, Sum)"})
                    @Target(ElementType.TYPE_USE) public @interface Sum {}
                    """),
                library("Held", "public record Held(@Sum Expr sum) {}"),
                library(
                    "Sums",
                    """
                    public class Sums {
                      @Fun public static int value(@Sum Expr e) {
                        return e instanceof Plus p ? plus(value(p.left()), value(p.right()))
                            : e instanceof Num n ? n.value() : Proof.impossible();
                      }
                      @Fun private static int plus(int a, int b) { return a + b; }
                      @Fun public static int held(Held h) { return value(h.sum()); }
                      @Trusted("ends") public static int trusted(@Sum Expr e) { return 0; }
                    }
                    """))
            .jar(folder.resolve("lib.jar"));
    Project app =
        new Project(folder.resolve("app"), jar)
            .accept(
                source(
                    "Client",
                    IMPORTS
                        + """
                        public class Client {
                          @Fun @Extends(Sums.class) static int value(Expr e) {
                            return e instanceof Minus m ? -value(m.operand()) : Sums.value(e);
                          }
                          public static String run() {
                            Expr e = new Plus(new Minus(new Num(1)), new Num(3));
                            return ClientEval.value(e) + " " + SumEval.isSum(e);
                          }
                        }
                        """));
    assertThat(app.call("Client", "run")).isEqualTo("2 false");

    List<String> errors =
        app.compile(
            source(
                "Wrong",
                IMPORTS
                    + """
                    class Wrong {
                      @Fun static int passed(Expr e) { return Sums.value(e); }
                      @Fun static int trusted(Expr e) { return Sums.trusted(e); }
                      @Fun static Held stored(Expr e) { return new Held(e); }
                    }
                    """));
    assertThat(errors).hasSize(3);
    errors.forEach(error -> assertThat(error).contains("must be @Sum, but can be Minus(_)"));
  }
}
