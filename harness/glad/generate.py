"""Runs glad offline and gathers its files in one folder, as Meson wants them."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path


def generate(folder: Path, api: str, extensions: list[str], *options: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(
            [sys.executable, "-m", "glad", "--quiet", "--reproducible", "--merge"]
            + ["--out-path", scratch, "--api", api]
            + [f"--extensions={','.join(extensions)}", "c", *options],
            check=True,
        )
        for path in Path(scratch).rglob("*.[ch]"):
            subfolder = path.parent.name if path.parent.name in ("KHR", "EGL") else ""
            (folder / subfolder).mkdir(exist_ok=True)
            shutil.copy(path, folder / subfolder)


def main() -> None:
    folder = Path(sys.argv[1])
    apis = "gl:compatibility=4.6,gles1=1.0,gles2=3.2"
    generate(folder, apis, sys.argv[2:], "--mx", "--alias")
    egl_extensions = [
        "EGL_EXT_device_enumeration",
        "EGL_EXT_device_query",
        "EGL_EXT_platform_base",
        "EGL_EXT_platform_device",
        "EGL_MESA_platform_surfaceless",
    ]
    generate(folder, "egl=1.5", egl_extensions)
    glx_extensions = [
        "GLX_ARB_create_context",
        "GLX_ARB_create_context_profile",
        "GLX_EXT_create_context_es2_profile",
    ]
    generate(folder, "glx=1.4", glx_extensions)


if __name__ == "__main__":
    main()
