package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Well-known formats that no built-in reader takes, so that a refusal can name them. Text is known by its content
 * alone, since an edge list may have any name.
 */
public final class ForeignFormats {

    private static final String PANDAS = "Convert it with pandas, by %s and to_csv.";
    private static final String NETWORKX = "Convert it with NetworkX, by %s and write_graphml.";
    private static final String OGR = "Convert it with GDAL: ogr2ogr map.geojson FILE.";
    private static final String MODULE = "It is read from a file that is neither packed nor a pipe, by the module %s.";
    private static final String XML = "(?s)\\s*(?:<\\?xml.*?\\?>\\s*)?(?><!--.*?-->\\s*|<![^>]*>\\s*){0,9}+<";
    private static final String COMMENTS = "\\s*+(?:(?:%|//|#).*+\\s++){0,50}+";
    private static final int HEAD = 2048;

    /** Each signature is a regular expression for the first bytes, or empty if only the name of a binary file tells. */
    private static final List<Known> KNOWN = List.of(
            new Known(
                    "Parquet",
                    "parquet pq geoparquet",
                    "PAR1[\\x00-\\x1f]",
                    PANDAS.formatted("read_parquet") + " For a map, use GeoPandas and to_file(\"map.geojson\")."),
            new Known("Arrow or Feather", "arrow feather", "ARROW1\\x00", PANDAS.formatted("read_feather")),
            new Known("GeoPackage", "gpkg", "(?s)SQLite format 3\\x00.{52}GP", OGR),
            new Known("SQLite", "sqlite db", "SQLite format 3\\x00", "Export a table with sqlite3 -header -csv."),
            new Known("Stata", "dta", "<stata_dta>", PANDAS.formatted("read_stata")),
            new Known("SPSS", "sav zsav", "\\$FL[23]@", PANDAS.formatted("read_spss")),
            new Known("SAS", "sas7bdat xpt", "HEADER RECORD\\*{7}", PANDAS.formatted("read_sas")),
            new Known(
                    "R's own format",
                    "rds rdata rda",
                    "RD[XA][23]\\n|X\\n\\x00\\x00",
                    "Export it in R with write.csv."),
            new Known(
                    "MATLAB's own format",
                    "mat",
                    "MATLAB \\d\\.\\d MAT-file",
                    "Export it with writematrix, or convert it with scipy.io.loadmat and numpy.save."),
            new Known(
                    "a Python pickle",
                    "pkl pickle gpickle joblib pt pth",
                    "\\x80[\\x02-\\x05]",
                    "Loading one can run code, so none is read. If you trust it, load it in Python and export it with numpy.save or to_csv."),
            new Known(
                    "netCDF",
                    "nc",
                    "CDF[\\x01\\x02\\x05]",
                    "Convert it with xarray, by open_dataset, to_dataframe and to_csv."),
            new Known("NIfTI or CIFTI", "nii", "", "Convert it to GIFTI, or with nibabel and numpy.save."),
            new Known("TIFF", "tif tiff", "II\\*\\x00|MM\\x00\\*", "Convert it with GDAL: gdal_translate -of XYZ."),
            new Known(
                    "a picture or a document",
                    "png jpg jpeg pdf svg",
                    "\\x89PNG|\\xff\\xd8\\xff|%PDF-\\d",
                    "Export its data as CSV."),
            new Known(
                    "a web page",
                    "html htm",
                    "(?i)\\s*<(?:!DOCTYPE )?html[\\s>]",
                    "If it is a failed download, fetch the raw file."),
            new Known(
                    "an old or encrypted Excel workbook",
                    "xls xlsb",
                    "\\xd0\\xcf\\x11\\xe0",
                    "Save it as .xlsx without a password, or save the sheet as CSV."),
            new Known(
                    "an OpenDocument workbook",
                    "ods",
                    "(?s)PK\\x03\\x04.{26}mimetypeapplication/vnd.oasis",
                    "Save it as .xlsx, or save the sheet as CSV."),
            new Known("KML", "kml kmz", XML + "kml[\\s>]", OGR),
            new Known("GPX", "gpx", XML + "gpx[\\s>]", OGR),
            new Known("FlatGeobuf", "fgb", "fgb\\x03", OGR),
            new Known("a part of a shapefile", "dbf shx", "", "Name the file that ends in .shp."),
            new Known("GEXF", "gexf", XML + "gexf[\\s>]", NETWORKX.formatted("read_gexf")),
            new Known(
                    "Pajek",
                    "net paj",
                    COMMENTS + "(?i)\\*(?:vertices +\\d|network\\b)",
                    NETWORKX.formatted("read_pajek")),
            new Known(
                    "Graphviz's DOT",
                    "dot gv",
                    COMMENTS + "(?i)(?:strict\\s+)?(?:di)?graph\\s*(?:\\w+|\".*?\")?\\s*\\{\\s",
                    NETWORKX.formatted("nx_pydot.read_dot")),
            new Known("LEDA", "gw lgr", COMMENTS + "LEDA\\.GRAPH\\s", NETWORKX.formatted("read_leda")),
            new Known(
                    "UCINET's DL",
                    "dl",
                    "(?i)\\s*dl[\\s,]+n[rc]?\\s*=\\s*\\d",
                    "Convert it with igraph, by Read_DL and write_graphml."),
            new Known(
                    "DIMACS",
                    "dimacs",
                    "(?:c.*+\\s++){0,50}+p (?:edge|col|sp|max) +\\d+ +\\d+\\s",
                    "Keep the lines that start with e or a, without that letter."),
            new Known("GDF", "gdf", "nodedef>", "Export it from Gephi as GraphML."),
            new Known("ARFF", "arff", COMMENTS + "(?i)@relation\\s", "Export it from Weka as CSV."),
            new Known(
                    "VTK",
                    "vtk vtp vtu",
                    "# vtk DataFile|" + XML + "VTKFile\\s",
                    "Convert it with meshio convert FILE mesh.ply."),
            new Known("glTF", "glb gltf", "glTF\\x02", "Convert it to PLY with MeshLab or Blender."),
            new Known("TopoJSON", "topojson", "(?s)\\s*\\{.*\"type\"\\s*:\\s*\"Topology\"", OGR),
            new Known("Esri's JSON", "esrijson", "(?s)\\s*\\{.*\"esri(?:Geometry|FieldType)", OGR),
            new Known(
                    "GeoJSON",
                    "geojson",
                    "(?s)\\s*\\{.*\"type\"\\s*:\\s*\"Feature",
                    MODULE.formatted("graphsure-maps")),
            new Known(
                    "JSON, but no GeoJSON",
                    "json jsonl ndjson",
                    "\\s*(?:\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*(?:[\\[{]|(?:\"[^\"]*\"|[-+.\\deE]+)\\s*,[^\\]]*\\]\\s*\\z|(?:[-+.\\deE]+\\s*,\\s*){9}))",
                    "Convert a table with pandas, by read_json and to_csv, or a graph with NetworkX, by node_link_graph and write_graphml."),
            new Known("a shapefile", "shp", "\\x00\\x00\\x27\\x0a", MODULE.formatted("graphsure-maps")),
            new Known(
                    "HDF5",
                    "h5 hdf5 h5ad loom h5seurat",
                    "\\x89HDF",
                    "AnnData and the 10x form are read from unpacked files by the module graphsure-cells. Convert any other with h5py and numpy.save."),
            new Known("an Excel workbook", "xlsx xlsm", "", MODULE.formatted("graphsure-sheets")),
            new Known(
                    "NumPy's format",
                    "npy npz",
                    "\\x93NUMPY",
                    "It is read from a file that is neither gzipped nor a pipe."),
            new Known("a zip archive", "zip", "PK\\x03\\x04", "Unpack it. If it is a workbook, end its name in .xlsx."),
            new Known(
                    "an archive",
                    "bz2 xz zst 7z rar tar",
                    "BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd",
                    "Unpack it: only gzip is read as it is."));

    private record Known(String name, String extensions, String signature, String remedy) {
        boolean isNamed(String extension) {
            return List.of(extensions.split(" ", -1)).contains(extension);
        }

        boolean starts(String head) {
            return !signature.isEmpty()
                    && Pattern.compile(signature).matcher(head).lookingAt();
        }

        InvalidInputException refusal(TextFile file) {
            return Messages.error(file.name(), "this is " + name + ", which cannot be read here. " + remedy);
        }
    }

    private ForeignFormats() {}

    /** Refuses a file that starts as one of these formats does, or that is binary and is named as one is. */
    public static void refuse(TextFile file) {
        String head = file.start(HEAD);
        for (Known known : KNOWN) {
            if (known.starts(head)) {
                // Several formats are HDF5 or zip inside, and the name tells which.
                throw head.indexOf('\0') < 0 || known.isNamed(file.extension())
                        ? known.refusal(file)
                        : named(file.extension()).orElse(known).refusal(file);
            }
        }
        Optional<Known> byName = named(file.extension());
        if (byName.isPresent() && head.indexOf('\0') >= 0) {
            throw byName.get().refusal(file);
        }
    }

    /** Returns whether an extension promises one of these formats. */
    public static boolean isKnown(String extension) {
        return named(extension).isPresent();
    }

    private static Optional<Known> named(String extension) {
        return KNOWN.stream().filter(known -> known.isNamed(extension)).findFirst();
    }
}
