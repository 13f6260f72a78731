package org.splinecheck.io.input.sheet;

import com.google.common.io.Files;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.splinecheck.api.InputException;
import org.splinecheck.io.input.rows.Limits;

/** The parts of a workbook's zip archive, and the links between them. */
final class Parts {

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  /** Unpacks each part once, to hold it to the limits: the sizes that are declared may be false. */
  Parts(ZipFile zip, long packed) throws IOException {
    this.zip = zip;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      entries.put(key(entry.getName()), entry);
    }
    workbook();
    long unpacked = 0;
    byte[] block = new byte[1 << 16];
    for (ZipEntry part : entries.values()) {
      try (InputStream in = zip.getInputStream(part)) {
        for (int count; (count = in.read(block)) >= 0; ) {
          unpacked += count;
          Limits.checkUnpacked(unpacked, packed);
        }
      }
    }
  }

  private static String key(String name) {
    return ("/" + name.replace('\\', '/')).replace("//", "/").toLowerCase(Locale.ROOT);
  }

  /** Returns the name of the part that lists the sheets. */
  String workbook() {
    return find("workbook")
        .orElseThrow(
            () ->
                new InputException(
                    "The file is a zip archive, or an ods, xlsb or Numbers spreadsheet, but no xlsx workbook. Unpack it, or save it as xlsx or CSV."));
  }

  /** Returns the part that has a usual name, such as {@code styles}. */
  Optional<String> find(String usual) {
    return entries.keySet().stream()
        .filter(name -> name.matches("(.*/)?" + usual + "\\d*\\.xml"))
        .findFirst();
  }

  Xml open(String name) throws IOException, XMLStreamException {
    return new Xml(bytes(name));
  }

  InputStream bytes(String name) throws IOException {
    ZipEntry entry = entries.get(key(name));
    if (entry == null) {
      throw new IOException("it lacks the part " + name);
    }
    return zip.getInputStream(entry);
  }

  /** Returns the parts that one links to, by the names of the links. */
  Map<String, String> links(String from) throws IOException, XMLStreamException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    Map<String, String> links = new HashMap<>();
    try (Xml xml = open(folder + "_rels/" + from.substring(folder.length()) + ".rels")) {
      while (xml.next() != null) {
        String target = xml.attribute("Target");
        links.put(
            xml.attribute("Id"),
            Files.simplifyPath(target.startsWith("/") ? target : folder + target));
      }
    }
    return links;
  }
}
