package dev.totum.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.totum.processor.generate.Samples.NAT;
import static dev.totum.processor.testing.Compilations.generated;

import org.junit.jupiter.api.Test;

class JumpTablesTest {
  @Test
  void switchesOnConstantsInOneStep() {
    var compilation =
        Agreement.check(
            NAT
                + """
                enum Op { A, B, C, D, E, F, G }

                @Fun static int onEnum(Op op) {
                  return switch (op) { case A, B -> 1; case C -> 2; case D -> 3; case E -> 4; case F, G -> 5; };
                }

                @Fun static int orNull(Op maybe) {
                  if (maybe == Op.A) return 1; if (maybe == Op.B) return 2; if (maybe == Op.C) return 3;
                  if (maybe == Op.D) return 4; if (maybe == Op.E) return 5; if (maybe == Op.A) return 6;
                  return 7;
                }

                @Fun static int onText(String word) {
                  return switch (word) { case "Aa", "BB" -> 1; case "$L" -> 2; case "\\n" -> 3; case "" -> 4; default -> 5; };
                }

                @Fun static int onByte(byte small) {
                  return switch (small) { case -128, -1 -> 1; case 0 -> 2; case 1 -> 3; case 127 -> 4; default -> 5; };
                }

                @Fun static int onBox(Integer boxed) {
                  return switch (boxed) { case 1, 2 -> boxed * 2; case 3 -> 2; case 4 -> 3; case 500 -> 4; default -> 5; };
                }

                @Fun static int inLoop(String text) {
                  int sum = 0;
                  scan: for (int i = 0; i < text.length(); i++) {
                    char letter = text.charAt(i);
                    switch (letter) {
                      case 'a': sum += 1;
                      case 'b': sum *= 2; break;
                      case 'c': continue;
                      case 'd': break scan;
                      case '\\'': return -sum;
                      case 'f': for (int j = 0; j < 3; j++) { if (j == sum) break; sum++; } break;
                      default: sum += 100;
                    }
                    sum++;
                  }
                  return sum;
                }

                @Fun static long deep(Nat n, int step) {
                  if (!(n instanceof Succ(var p))) return step;
                  long below = switch (step) {
                    case 0 -> deep(p, 1); case 1 -> 1 + deep(p, 2); case 2 -> deep(p, 3) * 3;
                    case 3, 4 -> -deep(p, step + 1); case 9 -> 0; default -> deep(p, 0);
                  };
                  return below ^ step;
                }
                """,
            "Arrays.stream(Op.values()).map(op -> #.onEnum(op) * 10 + #.orNull(op)).toList()",
            "#.onEnum(null)",
            "#.orNull(null)",
            "Stream.of(\"Aa\", \"BB\", \"$L\", \"\\n"
                + "\", \"\", \"C\").map(w -> #.onText(w)).toList()",
            "#.onText(null)",
            "Stream.of(1, 2, 3, 4, 5, 500).map(n -> #.onBox(n)).toList()",
            "#.onBox(null)",
            "IntStream.range(-128, 128).map(b -> #.onByte((byte) b)).boxed().toList()",
            "Stream.of(\"abcfz\", \"fbda\", \"a'b\").map(t -> #.inLoop(t)).toList()",
            "#.deep(nat(5000), 0)");
    String text = generated(compilation, "HolderEval");
    for (String selector :
        new String[] {
          "op", "maybe", "word", "(int) small", "(int) letter", "boxed.intValue()", "step"
        }) {
      assertThat(text).contains("switch (" + selector + ")");
    }
  }
}
