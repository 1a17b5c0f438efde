package dev.totum.processor.termination;

import static dev.totum.processor.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.JavaFileObjects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each file holds functions that end, and beside them near misses, which loop and are marked. */
class TerminationTest {
  @TestFactory
  Stream<DynamicTest> refusesOnlyTheNearMisses() {
    return Stream.of(
            "Sorting",
            "Children",
            "WorkLists",
            "Numbers",
            "Parsing",
            "Sentinels",
            "Combinators",
            "Aliases",
            "Heights",
            "Rewriting",
            "Overlaps",
            "Unseen",
            "Carriers",
            "HeldCollector",
            "HiddenKeys",
            "Later",
            "Widened",
            "Defaults",
            "Repeats",
            "Copies",
            "Lengths",
            "Escaping",
            "Compared",
            "Walked",
            "Widths",
            "Unmodifiable",
            "FirstUse",
            "Frade")
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        assertRefused(
                            JavaFileObjects.forResource("termination/" + name + ".java"))));
  }
}
