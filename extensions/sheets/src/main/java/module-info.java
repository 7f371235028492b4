/** Reads and writes Excel workbooks. */
module io.graphsure.sheets {
    requires io.graphsure.io;
    requires static org.jspecify;
    requires java.xml;
    requires org.dhatim.fastexcel;

    provides io.graphsure.io.spi.FileFormat with
            io.graphsure.sheets.internal.XlsxFormat;
}
