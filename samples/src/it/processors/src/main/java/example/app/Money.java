package example.app;

import com.google.auto.value.AutoValue;

@AutoValue
abstract class Money {
  abstract long cents();
}
