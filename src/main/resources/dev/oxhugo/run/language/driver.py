"""Runs one Python block for oxhugo, or those of a session. Each is a folder of small files."""
import ast, linecache, os, pprint, sys, traceback, types

sys.path[0] = ""  # A block imports from its working folder, as in Emacs.
BLOCK = "<block>"


def read(folder, name):
    with open(os.path.join(folder, name), encoding="utf-8") as file:
        return file.read()


def evaluate(folder, mode, scope, in_session):
    """A block's value is what it returns, or in a session that of its last expression."""
    code = read(folder, "block.txt")
    linecache.cache[BLOCK] = (len(code), None, code.splitlines(True), BLOCK)
    setup = ast.parse(read(folder, "setup.txt"), "<header arguments>")
    exec(compile(setup, "<header arguments>", "exec"), scope)
    tree = ast.parse(code, BLOCK)
    last = None
    if mode != "output" and not in_session:
        names = ", ".join(name + "=" + name for name in scope if not name.startswith("__"))
        function = ast.parse("def __block__(" + names + "): pass")
        function.body[0].body = tree.body or function.body[0].body
        tree, last = function, ast.parse("__block__()", mode="eval")
    elif mode != "output" and tree.body and isinstance(tree.body[-1], ast.Expr):
        last = ast.Expression(tree.body.pop().value)
    exec(compile(tree, BLOCK, "exec"), scope)
    return last and eval(compile(last, BLOCK if in_session else __file__, "eval"), scope)


def run(folder, scope, in_session):
    mode = read(folder, "mode.txt")
    try:
        value = evaluate(folder, mode, scope, in_session)
        if mode != "output":
            with open(os.path.join(folder, "value.txt"), "w", encoding="utf-8") as file:
                file.write(pprint.pformat(value) if mode == "pp" else str(value))
        return 0
    except Exception as error:
        frames = error.__traceback__
        while frames and frames.tb_frame.f_code.co_filename != BLOCK:
            frames = frames.tb_next
        traceback.print_exception(type(error), error, frames)
        return 1


def serve(scope):
    requests = os.fdopen(os.dup(0), encoding="utf-8")
    output, errors = os.dup(1), os.dup(2)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    for request in requests:
        marker, folder = request.rstrip("\n").split(" ", 1)
        status = run(folder, scope, True)
        sys.stdout.flush()
        sys.stderr.flush()
        os.write(output, ("%03d%s" % (status, marker)).encode())
        os.write(errors, marker.encode())


if __name__ == "__main__":
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", line_buffering=True)
    driver, main = sys.modules["__main__"], types.ModuleType("__main__")
    sys.modules["__main__"] = main
    single = os.environ.pop("OXHUGO_BLOCK", None)
    sys.exit(run(single, vars(main), False) if single else serve(vars(main)))
