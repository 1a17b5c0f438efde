package dev.totum.samples.json;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.totum.samples.json.Json.Arr;
import dev.totum.samples.json.Json.Bool;
import dev.totum.samples.json.Json.Null;
import dev.totum.samples.json.Json.Num;
import dev.totum.samples.json.Json.Obj;
import dev.totum.samples.json.Json.Str;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class JsonTest {
  private static final int DEPTH = 1_000_000;

  @Example
  void readsEveryKindOfValue() throws MalformedJsonException {
    Json parsed =
        JsonParserEval.parse(" { \"k\" : [ -1.5e2 , true, null, \"a\\n\\u0041\", {} ] } ");
    List<Json> items =
        List.of(
            new Num(new BigDecimal("-1.5e2")),
            new Bool(true),
            new Null(),
            new Str("a\nA"),
            new Obj(Map.of()));
    assertThat(parsed).isEqualTo(new Obj(Map.of("k", new Arr(items))));
    assertThat(JsonPrinterEval.print(parsed)).isEqualTo("{\"k\":[-1.5E+2,true,null,\"a\\nA\",{}]}");
  }

  @Example
  void saysWhatIsWrongAndWhere() {
    assertThat(complaint("")).isEqualTo("expected a value at offset 0");
    assertThat(complaint("[1,]")).isEqualTo("expected a value at offset 3");
    assertThat(complaint("[1 2]")).isEqualTo("expected , at offset 3");
    assertThat(complaint("{\"a\" 1}")).isEqualTo("expected : at offset 5");
    assertThat(complaint("\"open")).isEqualTo("expected \" at offset 5");
    assertThat(complaint("\"\\u12\"")).isEqualTo("expected an escape at offset 2");
    assertThat(complaint("01")).isEqualTo("expected a value at offset 0");
    assertThat(complaint("1e99999999999")).isEqualTo("expected a smaller exponent at offset 0");
    assertThat(complaint("nulls")).isEqualTo("expected the end at offset 4");
  }

  @Example
  void survivesADocumentNestedAMillionDeep() throws MalformedJsonException {
    String text = "[{\"k\":".repeat(DEPTH / 2) + "1" + "}]".repeat(DEPTH / 2);
    Json parsed = JsonParserEval.parse(text);
    assertThat(JsonPrinterEval.print(parsed).equals(text)).isTrue();
    assertThat(JsonEval.deepEquals(parsed, JsonParserEval.parse(text))).isTrue();
    assertThat(JsonEval.deepEquals(parsed, JsonParserEval.parse(text.replace('1', '2')))).isFalse();
  }

  @Example
  void reportsAnErrorFromAMillionLevelsDown() {
    assertThat(complaint("[".repeat(DEPTH))).isEqualTo("expected a value at offset " + DEPTH);
  }

  @Property(seed = "1", tries = 200)
  void parsesWhatItPrints(@ForAll("documents") Json json) throws MalformedJsonException {
    String text = JsonPrinterEval.print(json);
    assertThat(text).isEqualTo(JsonPrinter.print(json));
    assertThat(JsonParserEval.parse(text)).isEqualTo(json);
    assertThat(JsonParser.parse(text)).isEqualTo(json);
  }

  @Provide
  Arbitrary<Json> documents() {
    Arbitrary<String> strings = Arbitraries.strings().withCharRange('\0', 'ÿ').ofMaxLength(6);
    Arbitrary<Json> leaves =
        Arbitraries.oneOf(
            Arbitraries.of(new Null(), new Bool(true), new Bool(false)),
            Arbitraries.bigDecimals().map(Num::new),
            strings.map(Str::new));
    return Arbitraries.recursive(
            () -> leaves,
            parts ->
                Arbitraries.oneOf(
                    leaves,
                    parts.list().ofMaxSize(3).map(Arr::new),
                    Arbitraries.maps(strings, parts).ofMaxSize(3).map(Obj::new)),
            3)
        .withoutEdgeCases();
  }

  private static String complaint(String text) {
    return assertThrows(MalformedJsonException.class, () -> JsonParserEval.parse(text))
        .getMessage();
  }
}
