"""Adds calls of our hooks to a program's tree. environment.py supplies them."""

import ast

# A turn takes Python far longer than it takes C. A `for` nearly always ends, and may have a whole
# grid to fill, so its turns are cheaper.
_WHILE_COST, _FOR_COST = 30, 3


def _hook(name: str, at: ast.AST, *values: object) -> ast.Call:
    arguments = [each if isinstance(each, ast.AST) else ast.Constant(each) for each in values]
    return ast.copy_location(ast.Call(ast.Name(f"__{name}__"), arguments), at)


def _elements(node: ast.AST) -> list[ast.expr]:
    return node.elts if isinstance(node, ast.Tuple | ast.List) else []


class Instrumenter(ast.NodeTransformer):
    def _opened_by[Block: ast.AST](self, node: Block, name: str, *values: object) -> Block:
        self.generic_visit(node)
        node.body.insert(0, ast.copy_location(ast.Expr(_hook(name, node, *values)), node))
        return node

    def visit_While(self, node: ast.While) -> ast.While:
        return self._opened_by(node, "turn", _WHILE_COST)

    def visit_For(self, node: ast.For) -> ast.For:
        return self._opened_by(node, "turn", _FOR_COST)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        """Only a function that calls itself can go on for ever without a loop."""
        if any(
            getattr(each, "id", getattr(each, "attr", "")) == node.name for each in ast.walk(node)
        ):
            return self._opened_by(node, "turn", _FOR_COST)
        return self.generic_visit(node)

    def visit_ExceptHandler(self, node: ast.ExceptHandler) -> ast.ExceptHandler:
        return self._opened_by(node, "rethrow")

    def visit_comprehension(self, node: ast.comprehension) -> ast.comprehension:
        self.generic_visit(node)
        node.ifs.insert(0, _hook("turn", node.target, _FOR_COST))
        return node

    def visit_Return(self, node: ast.Return | ast.Yield | ast.YieldFrom) -> ast.AST:
        """`return xs, ys` becomes `return __returning__(line, True, (xs, ys))`."""
        self.generic_visit(node)
        if node.value:
            parts = _elements(node.value)
            columns = bool(parts) and not any(map(_elements, parts))
            node.value = _hook("returning", node, node.lineno, columns, node.value)
        return node

    visit_Yield = visit_YieldFrom = visit_Return

    def visit_Call(self, node: ast.Call) -> ast.Call:
        """`found.append(p)` becomes `found.append(__collecting__(line, p))`."""
        self.generic_visit(node)
        method = node.func.attr if isinstance(node.func, ast.Attribute) else ""
        if not node.args or isinstance(first := node.args[0], ast.Starred):
            return node
        if method in ("append", "add", "extend"):
            node.args[0] = _hook("collecting", node, node.lineno, first)
        if method in ("plot", "scatter") and len(_elements(first)) > 1:
            node.args[0] = _hook("written_out", node, first)
        return node


def centred_lines(tree: ast.Module) -> set[int]:
    """Those that give a box by its centre, as `create_oval(x - r, y - r, x + r, y + r)` does."""

    def terms(call: ast.Call, sign: type) -> set[tuple[str, str]]:
        sums = [each for each in ast.walk(call) if isinstance(getattr(each, "op", None), sign)]
        return {(ast.dump(each.left), ast.dump(each.right)) for each in sums}

    calls = [each for each in ast.walk(tree) if isinstance(each, ast.Call)]
    return {call.lineno for call in calls if len(terms(call, ast.Add) & terms(call, ast.Sub)) > 1}
