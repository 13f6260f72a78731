package org.splinecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StartScriptTest {
  private final Properties properties = new Properties();
  private final StartScript script = new StartScript(properties);

  @Test
  void changesNothingUnasked() {
    assertThat(script.arguments(new String[] {"test", "-"})).containsExactly("test", "-");
    assertThat(script.status(1)).isEqualTo(1);
  }

  @Test
  void takesEncodedArgumentsWhole() {
    String[] words = {"y~a+b*x^-0.5", "2%", "%PATH%", "", "\"a b\" 'c'", "(1|g)&", "µg\\", ""};
    byte[] text = (String.join("\0", words) + "\0").getBytes(UTF_8);
    properties.setProperty("splinecheck.arguments", Base64.getEncoder().encodeToString(text));
    assertThat(script.arguments(new String[0])).containsExactly(words);
    properties.setProperty("splinecheck.arguments", "");
    assertThat(script.arguments(new String[0])).isEmpty();
  }

  @Test
  void renamesOnlyARejection() {
    properties.setProperty("splinecheck.rejected", "101");
    assertThat(IntStream.range(0, 4).map(script::status)).containsExactly(0, 101, 2, 3);
  }
}
