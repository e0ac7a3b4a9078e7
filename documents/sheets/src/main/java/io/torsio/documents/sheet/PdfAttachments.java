package io.torsio.documents.sheet;

import io.torsio.services.calculation.ApplicationJson;
import io.torsio.services.request.Shortlist;
import io.torsio.services.spi.SavedFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.PDNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.text.PDFTextStripper;

/** The files that travel inside a PDF sheet. */
final class PdfAttachments {
  /** A damaged tree of names may have a loop. */
  private static final int MOST_BRANCHES = 1000;

  private PdfAttachments() {}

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

  static SavedFormat.Saved read(String source, byte[] file) throws IOException {
    try (PDDocument document = new BoundedPdfParser(source, file).parse()) {
      Map<String, byte[]> files = in(document);
      byte[] application = files.get(SavedCalculation.APPLICATION);
      if (application == null || files.containsKey(SavedCalculation.CALCULATION)) {
        return SavedCalculation.read(source, files, "sheet.no-attachment");
      }
      FirstFormat old =
          new FirstFormat(
              SavedCalculation.members(source, application),
              new PDFTextStripper().getText(document));
      return new SavedFormat.Saved(
          old.members(), Shortlist.ALL, List.of(), null, null, "", old.warnings(source));
    }
  }

  /** A program that saves the PDF again may move the names into branches of their tree. */
  private static Map<String, byte[]> in(PDDocument document) throws IOException {
    Map<String, byte[]> found = new HashMap<>();
    List<PDNameTreeNode<PDComplexFileSpecification>> branches = new ArrayList<>();
    Optional.ofNullable(
            new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles())
        .ifPresent(branches::add);
    for (int i = 0; i < branches.size() && branches.size() <= MOST_BRANCHES; i++) {
      Optional.ofNullable(branches.get(i).getKids()).ifPresent(branches::addAll);
      Map<String, PDComplexFileSpecification> files = branches.get(i).getNames();
      for (String name : List.of(SavedCalculation.APPLICATION, SavedCalculation.CALCULATION)) {
        PDComplexFileSpecification file = files == null ? null : files.get(name);
        if (file != null && file.getEmbeddedFile() != null) {
          try (InputStream in = file.getEmbeddedFile().createInputStream()) {
            found.put(name, in.readNBytes(ApplicationJson.LARGEST_BYTES + 1));
          }
        }
      }
    }
    return found;
  }
}
