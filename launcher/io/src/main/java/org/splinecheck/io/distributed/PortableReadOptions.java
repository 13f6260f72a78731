package org.splinecheck.io.distributed;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.splinecheck.io.input.options.ReadOptions;
import org.splinecheck.io.job.DataKeys;

/** The reader's options as text, in which form they can go to another process. */
public record PortableReadOptions(Map<String, String> texts, List<String> by)
    implements Serializable {
  /** Packs some options. */
  public static PortableReadOptions of(ReadOptions options) {
    return new PortableReadOptions(DataKeys.texts(options), List.copyOf(options.textColumns()));
  }

  /** Unpacks them. */
  public ReadOptions get() {
    return DataKeys.read(texts, by);
  }
}
