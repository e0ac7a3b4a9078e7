package io.torsio.documents.sheet;

import io.torsio.documents.json.ApplicationJson;
import io.torsio.message.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** The application file that travels inside a sheet's PDF. */
public final class SheetAttachment {
  private static final String NAME = "application.json";

  private SheetAttachment() {}

  /**
   * The application file in a PDF.
   *
   * @throws InvalidInputException if the PDF is damaged or has none
   */
  public static byte[] read(String source, byte[] pdf) {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDEmbeddedFilesNameTreeNode tree =
          new PDDocumentNameDictionary(document.getDocumentCatalog()).getEmbeddedFiles();
      Map<String, PDComplexFileSpecification> files = tree == null ? null : tree.getNames();
      PDComplexFileSpecification file = files == null ? null : files.get(NAME);
      if (file == null || file.getEmbeddedFile() == null) {
        throw InvalidInputException.of(source, "sheet.no-attachment");
      }
      try (InputStream in = file.getEmbeddedFile().createInputStream()) {
        return in.readNBytes(ApplicationJson.LARGEST_KIB * 1024 + 1);
      }
    } catch (IOException e) {
      throw InvalidInputException.of(source, "sheet.damaged");
    }
  }

  static void add(PDDocument document, byte[] application) throws IOException {
    PDEmbeddedFile content = new PDEmbeddedFile(document, new ByteArrayInputStream(application));
    content.setSubtype("application/json");
    content.setSize(application.length);
    PDComplexFileSpecification file = new PDComplexFileSpecification();
    file.setFile(NAME);
    file.setFileUnicode(NAME);
    file.setEmbeddedFile(content);
    PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
    tree.setNames(Map.of(NAME, file));
    PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
    names.setEmbeddedFiles(tree);
    document.getDocumentCatalog().setNames(names);
  }
}
