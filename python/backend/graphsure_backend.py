"""Builds the wheel and the source archive (PEP 517). It needs no other package, so it works without an index."""

import base64
import hashlib
import io
import platform
import re
import shutil
import subprocess
import tarfile
import tomllib
import zipfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parents[1]
ROOT = HERE.parent
JAR = ROOT / "cli/target/graphsure.jar"
PROGRAM = "graphsure/_program/"
SOURCES = ("pom.xml", "*/pom.xml", "*/src/main/**/*", "extensions/*/pom.xml", "extensions/*/src/main/**/*")

# A source archive has no pom, and carries the jars ready-made.
ARCHIVED = HERE / "PKG-INFO"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    stem = f"graphsure-{_version()}"
    files = _package()
    files[f"{stem}.dist-info/METADATA"] = _metadata()
    files[f"{stem}.dist-info/WHEEL"] = b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = f"{stem}.dist-info/RECORD"
    lines = [f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    wheel = Path(wheel_directory, f"{stem}-py3-none-any.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_STORED if name.endswith(".jar") else zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"graphsure-{_version()}"
    files = {f"src/{name}": content for name, content in _package().items()}
    files |= {name: (HERE / name).read_bytes() for name in ("pyproject.toml", "backend/graphsure_backend.py")}
    files[ARCHIVED.name] = _metadata()
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz", compresslevel=1) as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"{stem}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return f"{stem}.tar.gz"


def _version() -> str:
    if ARCHIVED.exists():
        return str(re.findall(r"(?m)^Version: (.*)", ARCHIVED.read_text(encoding="utf-8"))[0])
    if not (ROOT / "pom.xml").exists():
        raise SystemExit(f"graphsure: {ROOT} has no pom.xml. Build the package inside the whole repository.")
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")


def _metadata() -> bytes:
    project = tomllib.loads((HERE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    fields = [
        ("Metadata-Version", "2.2"),
        ("Name", project["name"]),
        ("Version", _version()),
        ("Summary", project["description"]),
        ("License", project["license"]),
        ("Requires-Python", project["requires-python"]),
        *(("Requires-Dist", each) for each in project["dependencies"]),
    ]
    return "".join(f"{key}: {value}\n" for key, value in fields).encode()


def _package() -> dict[str, bytes]:
    files = _files_in(HERE / "src")
    if not ARCHIVED.exists():
        _build_jars()
        program = _files_in(ROOT / "cli/src/archive")
        program |= {name: (ROOT / name).read_bytes() for name in ("graphsure", "LICENSE")}
        program |= {name: (JAR.parent / name).read_bytes() for name in (JAR.name, *_libraries())}
        files |= {PROGRAM + name: content for name, content in program.items() if name != "README.md"}
    return files


def _files_in(folder: Path) -> dict[str, bytes]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _build_jars() -> None:
    newest = max(path.stat().st_mtime for pattern in SOURCES for path in ROOT.glob(pattern))
    if JAR.exists() and JAR.stat().st_mtime >= newest and all((JAR.parent / name).exists() for name in _libraries()):
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("graphsure: cannot find mvn. Building needs Maven and JDK 17 or later; a wheel does not.")
    command = [maven, "-q", "-B", "-pl", "cli", "-am", "-Dmaven.test.skip=true", "package"]
    if subprocess.run(command, cwd=ROOT, check=False).returncode:
        raise SystemExit("graphsure: the build failed. It needs JDK 17 or later and Maven.")


def _libraries() -> list[str]:
    """Returns the jars on the program's class path, without the native code for other platforms."""
    with zipfile.ZipFile(JAR) as jar:
        manifest = re.sub(r"\r?\n ", "", jar.read("META-INF/MANIFEST.MF").decode())
    system = {"Darwin": "macosx"}.get(platform.system(), platform.system().lower())
    machine = {"aarch64": "arm64", "AMD64": "x86_64"}.get(platform.machine(), platform.machine())
    return [
        name
        for name in re.findall(r"(?m)^Class-Path: (.*)", manifest)[0].split()
        if name.endswith(f"-{system}-{machine}.jar") or not re.search(r"-(linux|macosx|windows)-\w+\.jar$", name)
    ]


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
