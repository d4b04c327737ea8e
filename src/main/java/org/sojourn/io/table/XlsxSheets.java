package org.sojourn.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** An .xlsx workbook, streamed a sheet at a time: POI's own model of a million rows takes gigabytes. */
final class XlsxSheets implements Sheets {
    private final Map<String, PackagePart> parts = new LinkedHashMap<>();
    private final ReadOnlySharedStringsTable strings;
    private final BitSet dateStyles = new BitSet();
    private final boolean from1904;

    XlsxSheets(byte[] bytes) throws IOException {
        // POI stops at 1,000 parts, which Sojourn's own workbooks can pass. The file's size is limit enough.
        ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        try {
            OPCPackage archive = OPCPackage.open(new ZipFileZipEntrySource(zip));
            if (!archive.getRelationshipsByType(PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                    .isEmpty()) {
                throw new UnreadableFile(
                        "This file is in the format Strict Open XML, which Sojourn does not read. Save it again as an ordinary Excel Workbook (.xlsx), or as CSV.");
            }
            XSSFReader reader = new XSSFReader(archive);
            strings = new ReadOnlySharedStringsTable(archive, false);
            findDateStyles(reader.getStylesTable());
            from1904 = countsFrom1904(reader);
            for (XSSFReader.SheetIterator sheets = reader.getSheetIterator(); sheets.hasNext(); ) {
                sheets.next().close();
                parts.put(sheets.getSheetName(), sheets.getSheetPart());
            }
        } catch (OpenXML4JException | SAXException | XMLStreamException fault) {
            throw new IOException(fault);
        }
        if (parts.isEmpty()) {
            throw new IOException("no sheets");
        }
    }

    @Override
    public List<String> names() {
        return List.copyOf(parts.keySet());
    }

    @Override
    public void copy(int sheet, Grid.Builder grid) throws IOException {
        try (InputStream in = List.copyOf(parts.values()).get(sheet).getInputStream()) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
            int row = 0;
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                if (xml.getLocalName().equals("row")) {
                    row = Integer.parseInt(attribute(xml, "r", Integer.toString(row + 1)));
                    copyRow(xml, row, grid);
                } else if (xml.getLocalName().equals("mergeCell")) {
                    CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref", "A1"));
                    grid.merged(range.getFirstRow() + 1, range.getLastRow() + 1);
                }
            }
        } catch (XMLStreamException fault) {
            throw new IOException(fault);
        }
    }

    private void copyRow(XMLStreamReader xml, int row, Grid.Builder grid) throws XMLStreamException {
        grid.skipToRow(row);
        int column = -1;
        while (nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String address = attribute(xml, "r", "");
                column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
                copyCell(xml, column, grid);
            }
        }
        grid.endRow(row);
    }

    private void copyCell(XMLStreamReader xml, int column, Grid.Builder grid) throws XMLStreamException {
        String type = attribute(xml, "t", "n");
        boolean isDate = dateStyles.get(Integer.parseInt(attribute(xml, "s", "0")));
        StringBuilder stored = new StringBuilder();
        boolean formula = false;
        while (nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v", "t" -> stored.append(xml.getElementText());
                case "f" -> formula = true;
                default -> {}
            }
        }
        String value = stored.toString();
        if (value.isEmpty()) {
            if (formula && !type.equals("str")) {
                grid.skipToColumn(column);
                grid.text(ColumnReader.NOT_CALCULATED);
            }
            return;
        }
        grid.skipToColumn(column);
        switch (type) {
            case "s" ->
                grid.text(strings.getItemAt(Integer.parseInt(value.strip())).getString());
            case "b" -> grid.text(isTrue(value) ? "TRUE" : "FALSE");
            case "n" -> Sheets.addNumber(grid, Double.parseDouble(value), isDate, from1904);
            default -> grid.text(value);
        }
    }

    private void findDateStyles(@Nullable StylesTable styles) {
        for (int i = 0; styles != null && i < styles.getNumCellStyles(); i++) {
            XSSFCellStyle style = styles.getStyleAt(i);
            dateStyles.set(i, DateUtil.isADateFormat(style.getDataFormat(), style.getDataFormatString()));
        }
    }

    private static boolean countsFrom1904(XSSFReader reader)
            throws IOException, OpenXML4JException, XMLStreamException {
        try (InputStream in = reader.getWorkbookData()) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
            while (nextWithin(xml, "workbook")) {
                if (xml.getLocalName().equals("workbookPr")) {
                    return isTrue(attribute(xml, "date1904", "0"));
                }
            }
            return false;
        }
    }

    /** Moves to the next element's start, unless {@code parent} ends first. */
    private static boolean nextWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }

    private static String attribute(XMLStreamReader xml, String name, String fallback) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
    }

    private static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }
}
