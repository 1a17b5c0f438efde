package dev.totum.samples.json;

import dev.totum.Data;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A JSON value, as in RFC 8259. */
@Data
public sealed interface Json {
  record Null() implements Json {}

  record Bool(boolean value) implements Json {}

  record Num(BigDecimal value) implements Json {}

  record Str(String value) implements Json {}

  record Arr(List<Json> items) implements Json {}

  record Obj(Map<String, Json> fields) implements Json {}
}
