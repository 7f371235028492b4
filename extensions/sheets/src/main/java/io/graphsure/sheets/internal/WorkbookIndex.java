package io.graphsure.sheets.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the sheets of a workbook share: their list, their texts and their formats. The reader is ours because
 * fastexcel's hides merged cells and fails on sound workbooks: Strict ones, dates as ISO text, and some shared
 * formulas. Apache POI would make the release too large.
 */
final class WorkbookIndex {
    private static final CellFormat GENERAL = new CellFormat("", false);

    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;

    /** A sheet, and the part that holds its cells. */
    record Tab(String name, boolean isVisible, XmlPart part) {}

    WorkbookIndex(Path file) throws IOException {
        XmlPart book =
                new XmlPart(file, "").related().getOrDefault("/officeDocument", new XmlPart(file, "xl/workbook.xml"));
        Map<String, XmlPart> parts = book.related();
        book.read(xml -> {
            XmlPart part = xml.getLocalName().equals("sheet") ? parts.get(XmlPart.attribute(xml, "id")) : null;
            if (part != null) {
                tabs.add(new Tab(
                        XmlPart.attribute(xml, "name"),
                        XmlPart.attribute(xml, "state").matches("|visible"),
                        part));
            }
            from1904 |= XmlPart.attribute(xml, "date1904").matches("1|true");
            return true;
        });
        XmlPart shared = parts.get("/sharedStrings");
        if (shared != null && WorkbookArchive.has(file, shared.name())) {
            shared.read(xml -> !xml.getLocalName().equals("si") || texts.add(XmlPart.text(xml)));
        }
        XmlPart styles = parts.get("/styles");
        if (styles != null && WorkbookArchive.has(file, styles.name())) {
            readFormats(styles);
        }
    }

    /** The formats come first, then the named styles, then the cells' styles. */
    private void readFormats(XmlPart styles) throws IOException {
        Map<String, CellFormat> byId = new HashMap<>();
        styles.read(xml -> {
            String id = XmlPart.attribute(xml, "numFmtId");
            switch (xml.getLocalName()) {
                case "numFmt" -> byId.put(id, new CellFormat(XmlPart.attribute(xml, "formatCode"), from1904));
                case "cellXfs" -> formats.clear();
                case "xf" ->
                    formats.add(
                            id.isEmpty()
                                    ? GENERAL
                                    : byId.computeIfAbsent(
                                            id,
                                            absent -> new CellFormat(
                                                    CellFormat.builtIn(Integer.parseInt(id)), from1904)));
                default -> {}
            }
            return true;
        });
    }

    List<Tab> tabs() {
        return tabs;
    }

    String text(int index) {
        return texts.get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : GENERAL;
    }
}
