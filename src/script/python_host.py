"""The Python half of the script host: the `ashlar` module, and running a script's file.

The build puts this file into the library. `native` is the other half, python_host.c.
"""

from __future__ import annotations

import ast
import builtins
import io
import math
import sys
from functools import partial
from types import CodeType, ModuleType, TracebackType
from typing import Any, Callable, NamedTuple

native: Any = sys.modules["_ashlar"]


class Error(Exception):
    """The engine refused what a script asked of it."""

    __module__ = "ashlar"


class Stopped(BaseException):
    """A script has run out of time."""


class Vector(NamedTuple):
    x: float
    y: float
    z: float

    def __add__(self, other: Any) -> Vector:
        return Vector(self.x + other[0], self.y + other[1], self.z + other[2])

    def __radd__(self, other: Any) -> Vector:
        return self.__add__(other)

    def __rsub__(self, other: Any) -> Vector:
        return Vector(*other) - self

    def __sub__(self, other: Any) -> Vector:
        return Vector(self.x - other[0], self.y - other[1], self.z - other[2])

    def __mul__(self, factor: Any) -> Vector:
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def __rmul__(self, factor: Any) -> Vector:
        return self.__mul__(factor)

    def __truediv__(self, divisor: float) -> Vector:
        return Vector(self.x / divisor, self.y / divisor, self.z / divisor)

    def __neg__(self) -> Vector:
        return self * -1

    def length(self) -> float:
        return math.hypot(*self)

    def unit(self) -> Vector:
        return self / (self.length() or 1)

    def dot(self, other: tuple[float, float, float]) -> float:
        x, y, z = other
        return self.x * x + self.y * y + self.z * z

    def cross(self, other: tuple[float, float, float]) -> Vector:
        x, y, z = other
        return Vector(self.y * z - self.z * y, self.z * x - self.x * z, self.x * y - self.y * x)


class Owner:
    """Something whose members are the engine's."""

    __slots__ = ("_handle", "_kind")
    _handle: int
    _kind: int

    def __init__(self, generation: int, index: int, kind: int) -> None:
        object.__setattr__(self, "_handle", generation << 32 | index)
        object.__setattr__(self, "_kind", kind)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return native.use_member(name, self)

    def __setattr__(self, name: str, value: Any) -> None:
        native.use_member(name, self, value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Owner) and (self._handle, self._kind) == (
            other._handle,
            other._kind,
        )

    def __hash__(self) -> int:
        return hash(self._handle)


class Component(Owner):
    __slots__ = ()


class Entity(Owner):
    __slots__ = ()

    def __repr__(self) -> str:
        return f"Entity({self.name if self.exists() else 'destroyed'})"


class Self:
    """What an entity's callbacks share: `entity`, the fields, and whatever they add."""

    def __init__(self, members: dict[str, Any]) -> None:
        vars(self).update(members)


class Log(io.TextIOBase):
    """Takes the place of standard output, which may be carrying the console's replies."""

    pending = ""

    def write(self, text: str) -> int:
        *lines, self.pending = (self.pending + text).split("\n")
        for line in lines:
            try:
                native.print_line(line)
            except Error:
                pass  # from another thread, or not text
        return len(text)

    def flush(self) -> None:
        if self.pending:
            self.write("\n")


def find_function(name: str) -> Any:
    """The module's __getattr__: which functions there are depends on the game."""
    if name.startswith("__") and name != "__all__":
        raise AttributeError(name)
    names = native.list_names("functions")
    if name == "__all__":
        return names
    if name not in names:
        raise AttributeError(f"ashlar has no {name!r}")
    setattr(ashlar, name, partial(native.call_function, name))
    return getattr(ashlar, name)


def make_method(name: str) -> Callable[..., Any]:
    return lambda *arguments: native.call_method(name, *arguments)


def compile_stoppable(source: str, path: str) -> CodeType:
    """`while True: pass` compiles to a jump to itself, which Python never reports as a line. So
    each loop gets a statement that does nothing, but cannot be optimised away."""
    tree = ast.parse(source, path)
    for loop in ast.walk(tree):
        if isinstance(loop, ast.While):
            loop.body.insert(0, ast.copy_location(ast.Expr(ast.Name("__name__", ast.Load())), loop))
    code: CodeType = compile(ast.fix_missing_locations(tree), path, "exec", dont_inherit=True)
    return code


class Importer:
    """One script's __import__, which finds the modules of its pack before Python's own."""

    def __init__(self) -> None:
        self.modules: dict[str, ModuleType | None] = {}
        self.builtins = {**vars(builtins), "__import__": self, "ashlar": ashlar}

    def execute(self, module: ModuleType, path: str, source: str) -> None:
        vars(module).update(__file__=path, __builtins__=self.builtins)
        exec(compile_stoppable(source, path), vars(module))

    def load(self, name: str) -> ModuleType | None:
        if name not in self.modules:
            found = None if name == "ashlar" else native.read_module(name)
            module = self.modules[name] = ModuleType(name) if found else None
            if module and found:
                self.execute(module, *found)
        return self.modules[name]

    def __call__(self, name: str, *details: Any, **named: Any) -> ModuleType:
        # "import a.b" must give "a", so only "from a.b import c" can name a file in a folder.
        takes_names = len(details) > 2 and details[2]
        module = self.load(name) if name and (takes_names or "." not in name) else None
        return module or builtins.__import__(name, *details, **named)


def run(path: str, source: str) -> dict[str, Any]:
    for name in native.list_names("methods"):
        setattr(Entity, name, make_method(name))
    module = ModuleType("__main__")
    try:
        Importer().execute(module, path, source)
    except SystemExit as leaving:
        if leaving.code:
            raise
    finally:
        log.flush()
    return vars(module)


def read_fields(path: str, source: str) -> dict[str, Any]:
    """Finds a script's `fields` without running any of it."""
    for node in ast.parse(source, path).body:
        if not isinstance(node, (ast.Assign, ast.AnnAssign)) or not node.value:
            continue
        target = node.targets[0] if isinstance(node, ast.Assign) else node.target
        if isinstance(target, ast.Name) and target.id == "fields":
            try:
                return {"fields": ast.literal_eval(node.value)}
            except ValueError:
                place = (path, node.lineno, 1, "")
                raise SyntaxError("fields must be written out as plain values", place) from None
    return {}


def describe(
    sources: list[str], error: BaseException, trace: TracebackType | None
) -> tuple[str | None, int, str]:
    """The file, line and cause of an exception: the innermost place in the script's own files."""
    file, line, text = None, 0, str(error)
    while trace:
        if trace.tb_frame.f_code.co_filename in sources:
            file, line = trace.tb_frame.f_code.co_filename, trace.tb_lineno or 0
        trace = trace.tb_next
    if not file and isinstance(error, Stopped) and error.__context__:
        return describe(sources, error.__context__, error.__context__.__traceback__)
    if isinstance(error, SyntaxError) and error.filename in sources:
        file, line, text = error.filename, error.lineno or 0, error.msg
    if not isinstance(error, Error):
        text = f"{type(error).__name__}: {text}" if text else type(error).__name__
    return file, line, " ".join(text.splitlines())[:1000]


ashlar = sys.modules["ashlar"] = ModuleType("ashlar")
vars(ashlar).update(
    __getattr__=find_function,
    Component=Component,
    Entity=Entity,
    Error=Error,
    Self=Self,
    Vector=Vector,
)
log = Log()
vars(sys).update(stdin=io.StringIO(), stdout=log, stderr=log, __stdout__=log)
