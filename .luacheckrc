-- What the sandbox gives a script, and what an entity script defines.
std = "lua54"
not_globals = {"io", "os", "package", "debug", "dofile", "loadfile"}
read_globals = {"ashlar"}
globals = {"fields", "start", "update", "collision", "separation"}
max_line_length = 100

files["docs/stubs"] = {globals = {"ashlar"}, unused = false}
