"""Prints the public names of a Python package, and the parameters of its functions: released_names.py FOLDER"""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path


def names(scope: str, body: list[ast.stmt]) -> Iterator[str]:
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield f"{scope}.{node.name}"
            yield from names(f"{scope}.{node.name}", node.body)
        elif isinstance(node, ast.FunctionDef):
            name = f"{scope}.{node.name}"
            yield name
            yield from (f"{name}({i}: {argument.arg})" for i, argument in enumerate(node.args.args))
            yield from (f"{name}({argument.arg})" for argument in node.args.kwonlyargs)
        elif isinstance(node, ast.AnnAssign):
            yield f"{scope}.{ast.unparse(node.target)}"
        elif isinstance(node, ast.Assign):
            yield from (f"{scope}.{ast.unparse(target)}" for target in node.targets)
        elif isinstance(node, ast.ImportFrom) and scope.endswith("__init__"):
            yield from (f"{scope}.{alias.name}" for alias in node.names)


package = Path(sys.argv[1])
for file in sorted(package.rglob("*.py")):
    module = ".".join(file.relative_to(package).with_suffix("").parts)
    for name in names(module, ast.parse(file.read_text(encoding="utf-8")).body):
        if not any(part.startswith("_") and not part.startswith("__") for part in name.split(".")):
            print(name)
