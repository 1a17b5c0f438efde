package example.app;

import lombok.Builder;
import lombok.Value;

@Value
@Builder
class Customer {
  String name;
}
