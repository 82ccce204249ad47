"""The time from a keystroke to its diagnostics, through the language server."""

import json
import statistics
import subprocess
import time
from pathlib import Path
from typing import Any

import shapes


def network(lines: int) -> str:
    n = lines // 4
    places = [(100.0 * (i // 70), 100.0 * (i % 70), float(i % 7)) for i in range(n)]
    text = ["// ", "sigma = 3 mm", "fix P0"]
    text += [f"point P{i}  x = {x} m  y = {y} m  z = {z} m" for i, (x, y, z) in enumerate(places)]
    for i, j in shapes.grid(n):
        text += [f"vector P{i} P{j} : " + " ".join(str(b - a) for a, b in zip(places[i], places[j])) + " m"]
    return "\n".join(text) + "\n"


def measure(product: Path, folder: Path, lines: int) -> float:
    """The median of ten keystrokes that follow ten others. The text stays sound, so every check runs."""
    file = folder / "typed.tie"
    file.write_text(network(lines))
    with subprocess.Popen([product, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        def exchange(method: str, params: dict[str, Any], **more: int) -> Any:
            assert server.stdin and server.stdout
            body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
            server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            server.stdin.flush()
            length = int(server.stdout.readline().split(b":")[1])
            server.stdout.readline()
            return json.loads(server.stdout.read(length))

        exchange("initialize", {"capabilities": {}}, id=1)
        document = {"uri": file.as_uri(), "version": 1}
        exchange("textDocument/didOpen", {"textDocument": {**document, "languageId": "tie", "text": file.read_text()}})
        at = {"line": 0, "character": 3}
        delays = []
        for _ in range(20):
            start = time.perf_counter()
            change = {"range": {"start": at, "end": at}, "text": "a"}
            reply = exchange("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})
            delays.append(time.perf_counter() - start)
            if reply["params"]["diagnostics"]:
                raise ValueError(reply)
    return statistics.median(delays[10:])
