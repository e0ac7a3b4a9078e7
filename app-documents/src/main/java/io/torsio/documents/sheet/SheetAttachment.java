package io.torsio.documents.sheet;

import io.torsio.documents.json.ApplicationJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** The files that travel inside a sheet: attached to a PDF, or in the head of an HTML file. */
final class SheetAttachment {
  private static final Pattern IN_HTML =
      Pattern.compile("<meta name=\"torsio:([a-z.]+)\" content=\"([A-Za-z0-9+/=]*+)\"/>");

  private SheetAttachment() {}

  /** Those of these names that it has. */
  static Map<String, byte[]> in(PDDocument document, List<String> names) throws IOException {
    PDEmbeddedFilesNameTreeNode tree =
        new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
    Map<String, PDComplexFileSpecification> files = tree == null ? null : tree.getNames();
    Map<String, byte[]> found = new HashMap<>();
    for (String name : names) {
      PDComplexFileSpecification file = files == null ? null : files.get(name);
      if (file != null && file.getEmbeddedFile() != null) {
        try (InputStream in = file.getEmbeddedFile().createInputStream()) {
          found.put(name, in.readNBytes(ApplicationJson.LARGEST_KIB * 1024 + 1));
        }
      }
    }
    return found;
  }

  /** A damaged one is left out. */
  static Map<String, byte[]> in(String html) {
    Map<String, byte[]> found = new HashMap<>();
    for (Matcher file = IN_HTML.matcher(html); file.find(); ) {
      if (file.group(2).matches("[^=]*+={0,2}") && file.group(2).length() % 4 == 0) {
        found.put(file.group(1), Base64.getDecoder().decode(file.group(2)));
      }
    }
    return found;
  }

  static void add(PDDocument document, Map<String, byte[]> files) throws IOException {
    Map<String, PDComplexFileSpecification> attached = new HashMap<>();
    for (Map.Entry<String, byte[]> each : files.entrySet()) {
      PDEmbeddedFile content =
          new PDEmbeddedFile(document, new ByteArrayInputStream(each.getValue()));
      content.setSubtype("application/json");
      content.setSize(each.getValue().length);
      PDComplexFileSpecification file = new PDComplexFileSpecification();
      file.setFile(each.getKey());
      file.setFileUnicode(each.getKey());
      file.setEmbeddedFile(content);
      attached.put(each.getKey(), file);
    }
    PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
    tree.setNames(attached);
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
    names.setEmbeddedFiles(tree);
    document.getDocumentCatalog().setNames(names);
  }

  static String add(String html, Map<String, byte[]> files) {
    StringBuilder head = new StringBuilder();
    files.forEach(
        (name, content) ->
            head.append("<meta name=\"torsio:")
                .append(name)
                .append("\" content=\"")
                .append(Base64.getEncoder().encodeToString(content))
                .append("\"/>\n"));
    return new StringBuilder(html).insert(html.indexOf("</head>"), head).toString();
  }
}
