"""Times the numeric factorisation of the system's CHOLMOD, with its default orderings."""

import ctypes
import ctypes.util
import time
from pathlib import Path


def seconds(matrix: Path) -> float | None:
    """The best of three runs on a Matrix Market file; None without the library."""
    name = ctypes.util.find_library("cholmod")
    if name is None:
        return None
    library, libc = ctypes.CDLL(name), ctypes.CDLL(None)
    for function in (libc.fopen, library.cholmod_read_sparse, library.cholmod_analyze):
        function.restype = ctypes.c_void_p
    common = ctypes.create_string_buffer(1 << 16)
    library.cholmod_start(common)
    sparse = ctypes.c_void_p(library.cholmod_read_sparse(ctypes.c_void_p(libc.fopen(bytes(matrix), b"r")), common))
    factor = ctypes.c_void_p(library.cholmod_analyze(sparse, common))
    times = []
    for _ in range(3):
        start = time.perf_counter()
        if not library.cholmod_factorize(sparse, factor, common):
            raise ValueError("CHOLMOD has failed")
        times.append(time.perf_counter() - start)
    return min(times)
