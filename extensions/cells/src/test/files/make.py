"""Writes the files in this folder, with anndata and h5py."""
import anndata
import h5py
import numpy as np
import pandas as pd
import scipy.sparse as sparse

counts = np.array([[1, 0], [2, 20], [0, 30]], dtype="f4")
barcodes, genes = ["AAA-1", "CCC-1", "GGG-1"], ["Sox10", "Gäd2"]
obs = pd.DataFrame({"total": [100, 200, 300], "kind": pd.Categorical(["a", None, "b"])}, index=barcodes)
for name, matrix, compression in [("dense", counts, None), ("csr", sparse.csr_matrix(counts), "gzip"),
                                  ("csc", sparse.csc_matrix(counts), "lzf")]:
    cells = anndata.AnnData(matrix, obs, pd.DataFrame(index=genes), obsm={"spatial": np.array([[0, 5], [1, 5], [3, 5]])})
    if name == "dense":
        cells.layers["doubled"] = 2 * counts
        cells.obsp["spatial_connectivities"] = sparse.csr_matrix(np.array([[0, 1, 1], [1, 0, 0], [1, 0, 0]]))
    cells.write_h5ad(f"{name}.h5ad", compression=compression)

for name in ["tenx", "false-size", "link"]:
    with h5py.File(f"{name}.h5", "w") as file:
        matrix = sparse.csc_matrix(counts.T.astype("i4"))
        arrays = {"barcodes": np.array(barcodes, dtype="S"), "features/name": np.array(genes, dtype=h5py.string_dtype()),
                  "indices": matrix.indices, "indptr": matrix.indptr, "shape": matrix.shape}
        for key, array in arrays.items():
            file[f"matrix/{key}"] = array
        if name == "false-size":
            file.create_dataset("matrix/data", shape=(2_000_000_000,), dtype="i4", chunks=(1000,))
        else:
            file["matrix/data"] = matrix.data if name == "tenx" else h5py.ExternalLink("tenx.h5", "matrix/data")

spots = pd.DataFrame({"sample": pd.Categorical(list("aaabbb"))}, index=[f"s{i}" for i in range(6)])
places = pd.DataFrame({"area": 9.0, "y": 0.0, "x": [0, 1, 3, 0.1, 1.1, 3.1]}, index=spots.index)
features = pd.DataFrame({"mito": [False, True, True], "kind": pd.Categorical(["u", "v", "u"]), "id": ["E1", "E2", "É3"],
                         "length": pd.array([5, None, 7], dtype="Int64")}, index=pd.Index(["A", "B", "C"], name="symbol"))
values, chain = np.arange(18, dtype="f4").reshape(6, 3), sparse.csr_matrix(np.eye(6, k=1) + np.eye(6, k=-1))
anndata.AnnData(sparse.csr_matrix(values), spots, features, uns={"note": {"by": "Zoë"}}, obsm={"spatial": places},
                varm={"loadings": values[:3, :2]}, varp={"related": values[:3]}, layers={"input": -values},
                obsp={"delaunay_connectivities": chain, "delaunay_distances": 7 * chain}).write_h5ad("annotated.h5ad")
anndata.AnnData(obs=spots, obsp={"chain": chain, "full": np.ones((6, 6))}).write_h5ad("without-x.h5ad")
