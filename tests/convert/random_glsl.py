"""Seeded random GLSL whose result is exact, so that every target has to give the very same numbers.

Each number is a small multiple of a power of two. An expression knows how large and how fine it can be, and is
brought back into range before a float could round or an int overflow. Nothing undefined in GLSL is ever written.
"""
import dataclasses
import random

SCALARS = {"float": "vec", "int": "ivec", "uint": "uvec", "bool": "bvec"}
KEPT_SIZE, KEPT_GRAIN = 8, 2  # a variable is at most 8, in quarters
MOST_BITS = 18


@dataclasses.dataclass
class Value:
    text: str
    size: float = KEPT_SIZE
    grain: int = 0  # binary places


def type_name(kind, width):
    return kind if width == 1 else f"{SCALARS[kind]}{width}"


def kept(value, kind):
    """The text of a value that fits in a variable."""
    text = value.text
    if kind == "float" and value.grain > KEPT_GRAIN:
        text = f"(floor({text} * 4.0) * 0.25)"
    if kind == "float" and value.size > KEPT_SIZE:
        return f"(mod({text}, 16.0) - 8.0)"
    return f"(({text} & 15) - 8)" if kind == "int" and value.size > KEPT_SIZE else text


class Writer:
    """`texture` names a sampler2D of 8 by 8 texels; `counter` is a uint that only this pixel uses, or None.
    A hook may have no global variable, so there the state goes from function to function."""

    def __init__(self, seed, texture, counter, is_hook):
        self.rng, self.texture, self.counter = random.Random(seed), texture, counter
        self.places, self.functions, self.names, self.loops = [], [], 0, 0
        self.taken, self.passed = ("inout State s, ", "s, ") if is_hook else ("", "")

    def pick(self, *choices):
        return self.rng.choice(choices)

    def name(self):
        """Some are words of HLSL or Metal."""
        self.names += 1
        taken = ["half_", "lerp", "frac", "saturate", "kernel", "vertex", "linear", "mul", "thread", "select", "float2", "abs_"]
        return taken[self.names // 3] if self.names % 3 == 0 and self.names < 3 * len(taken) else f"n{self.names}"

    def place(self, kind, width):
        """Something that can be assigned to, or None."""
        fitting = [one for one in self.places if one[1] == kind and one[2] >= width]
        if not fitting:
            return None
        text, _, whole, length = self.rng.choice(fitting)
        text = text.replace("[]", f"[(s.key + {self.rng.randrange(4)}u) % {length}u]" if length else "")
        if whole > 1 and width == 1 and self.rng.random() < 0.3:
            return f"{text}[s.key % {whole}u]"
        is_whole = whole == width and (width == 1 or self.rng.random() < 0.6)
        return text if is_whole else text + "." + "".join(self.rng.sample("xyzw"[:whole], width))

    def literal(self, kind):
        return {"float": str(self.rng.randint(-32, 32) / 4), "int": str(self.rng.randint(-8, 8)),
                "uint": f"{self.pick(1, 3, 255, 0x80000000, self.rng.getrandbits(32))}u", "bool": self.pick("true", "false")}[kind]

    def leaf(self, kind, width):
        text = self.rng.random() < 0.8 and self.place(kind, width)
        text = text or f"{type_name(kind, width)}({', '.join(self.literal(kind) for _ in range(width))})"
        return Value(text, grain=KEPT_GRAIN * (kind == "float"))

    def expression(self, kind, width, depth):
        if depth == 0:
            return self.leaf(kind, width)
        value = self.pick(self.common, getattr(self, "of_" + kind), getattr(self, "of_" + kind))(kind, width, depth - 1)
        is_large = value.size * 2 ** value.grain > 2 ** (MOST_BITS / 2 - 1)
        return Value(kept(value, kind), grain=min(value.grain, KEPT_GRAIN)) if is_large else value

    def common(self, kind, width, depth):
        name, choice = type_name(kind, width), self.rng.randrange(4)
        if choice == 0:
            other = self.pick(*SCALARS)
            value = self.expression(other, width, depth)
            text = {"uint": f"({value.text} % 9u)", "float": f"abs({value.text})" if kind == "uint" else value.text}
            return Value(f"{name}({text.get(other, value.text)})", value.size, value.grain * (kind == "float"))
        if choice == 1:
            parts = [self.expression(kind, 1, depth) for _ in range(width)]
            return self.joined(f"{name}({', '.join(['{}'] * width)})", *parts)
        if choice == 2:
            return self.joined("({})." + "".join(self.rng.choices("xyz", k=width)), self.expression(kind, 3, depth))
        condition = self.expression("bool", 1, depth).text
        return self.joined(f"({condition} ? {{}} : {{}})", *(self.expression(kind, width, depth) for _ in "ab"))

    @staticmethod
    def joined(form, *parts, size=None, grain=None):
        return Value(form.format(*(part.text for part in parts)), size or max(part.size for part in parts),
                     max(part.grain for part in parts) if grain is None else grain)

    def arithmetic(self, a, b):
        operator = self.pick("+", "-", "-", "*")
        if operator == "*":
            return self.joined("({} * {})", a, b, size=a.size * b.size, grain=a.grain + b.grain)
        return self.joined(f"({self.pick('', '-')}({{}}) {operator} {self.pick('', '-')}({{}}))", a, b, size=a.size + b.size)

    def of_float(self, kind, width, depth):
        a, b = self.expression(kind, width, depth), self.expression(kind, self.pick(1, width), depth)
        choice, parts = self.rng.randrange(12), "xyzw"[:width]
        if choice == 0:
            return self.joined(self.pick("floor", "ceil", "trunc", "roundEven", "fract", "abs", "sign") + "({})", a,
                               size=a.size + 1)
        if choice == 1:
            return self.joined(self.pick("min({}, {})", "max({}, {})", "step({1}, {0})", "mod({} + {}, 4.0)"), a, b)
        if choice == 2:
            return self.joined(self.pick("mix({0}, {0} * {1}, 0.5)", "({} / 2.0 * {})"), a, b,
                               size=a.size * b.size, grain=a.grain + b.grain + 1)
        if choice == 3:
            u, v = self.leaf(kind, 3), self.leaf(kind, 3)
            form = self.pick("vec4(dot({}, {}))", "cross({}, {}).xyzx", "(s.turn * {} - {} * s.turn).zyxz",
                             "outerProduct({}, {})[1].xyzz",
                             "(transpose(s.turn) * ({} - {})).xxyz")
            return self.joined(f"{form}.{parts}", u, v, size=400, grain=4)
        if choice == 4:
            at = f"(ivec2({self.expression('int', 2, depth).text}) & 7)"
            read = self.pick(f"texelFetch({self.texture}, {at}, 0)", f"texture({self.texture}, (vec2({at}) + 0.5) / 8.0)",
                             f"textureLod({self.texture}, (vec2({at}) + 0.5) / vec2(textureSize({self.texture}, 0)), 0.0)")
            return Value(f"floor({read} * 4.0).{parts}")
        return self.arithmetic(a, b)

    def of_int(self, kind, width, depth):
        a, b = self.expression(kind, width, depth), self.expression(kind, self.pick(1, width), depth)
        if self.rng.random() < 0.5:
            return self.arithmetic(a, b)
        form = self.pick("({} & {})", "({} | {})", "({} ^ ~{})", "({} >> ({} & 3))", "min({}, {})", "(sign({}) * {})",
                         "(abs({}) / (abs({}) + 1))", "(abs({}) % (abs({}) + 1))", "clamp({} + {}, -3, 5)")
        return self.joined(form, a, b, size=2 * max(a.size, b.size) + 1)

    def of_uint(self, kind, width, depth):
        form = self.pick("({} + {})", "({} - {})", "({} * {})", "({} ^ {})", "({} & ~{})", "({} << ({} & 31u))",
                         "({} >> ({} % 32u))",
                         "({} / ({} | 1u))", "({} % ({} | 1u))", "max({}, {})")
        return Value(form.format(self.expression(kind, width, depth).text, self.expression(kind, self.pick(1, width), depth).text))

    def of_bool(self, kind, width, depth):
        other = self.pick("float", "int", "uint", "bool")
        operand_width = self.pick(1, 1, 3) if width == 1 else width
        a, b = (self.expression(other, operand_width, depth).text for _ in "ab")
        if width > 1:
            forms = ["equal({}, {})", "not(notEqual({}, {}))"]
            forms += ["lessThan({}, {})", "greaterThanEqual({}, {})"] * (other != "bool")
        elif operand_width > 1:
            forms = ["({} == {})", "({} != {})", "any(equal({}, {}))", "all(notEqual({}, {}))"]
        else:
            forms = ["({} && {})", "({} || !{})", "({} ^^ {})"] if other == "bool" else ["({} < {})", "({} >= {})", "!({} == {})"]
        return Value(self.pick(*forms).format(a, b))

    def value(self, kind, width):
        return kept(self.expression(kind, width, self.rng.randint(1, 3)), kind)

    def any_type(self):
        return self.pick("float", "float", "int", "uint", "bool"), self.rng.randint(1, 4)

    def declaration(self):
        (kind, width), name, length = self.any_type(), self.name(), self.pick(0, 0, 2, 3)
        written = type_name(kind, width) + (f"[{length}]" if length else "")
        values = ", ".join(self.value(kind, width) for _ in range(length or 1))
        self.places.append((name + "[]", kind, width, length))
        return f"{written} {name} = {written}({values});"

    def noted(self, text, kind, width):
        numbers = f"{type_name('int', width)}({text}{' * 4.0' * (kind == 'float')})"
        return f"note({self.passed}ivec4({numbers}{', 0' * (4 - width)}));"

    def call(self):
        name, parameters = self.rng.choice(self.functions)
        spare = [f"{type_name(*one)} argument{number} = {self.value(*one)};" for number, one in enumerate(parameters)]
        arguments = [f"argument{number}" for number in range(len(parameters))]
        notes = [self.noted(argument, *one) for argument, one in zip(arguments, parameters)]
        return f"{{ {' '.join(spare)} pair = {name}({self.passed}pair, {', '.join(arguments)}); {' '.join(notes)} }}"

    def control(self, depth):
        step, condition = self.name(), self.value("bool", 1)
        bound = f"int({self.value('uint', 1)} % 4u)"
        choice = self.rng.randrange(5)
        if choice == 0:
            return f"if ({condition}) {self.block(depth)} else {self.block(depth)}"
        if choice == 1:
            return (f"switch ({bound}) {{\ncase 0: {self.block(depth)} break;\ncase 1: case 2: "
                    f"{f'if ({condition}) continue;' * bool(self.loops)} {self.block(depth)} break;\n"
                    f"default: {self.block(depth)} }}")
        self.loops += 1
        body = f"{self.block(depth)} if ({condition}) {self.pick('break', 'continue')}; note({self.passed}ivec4({step}));"
        self.loops -= 1
        return [f"for (int {step} = {bound}; {step} >= 0; {step}--) {{ {body} }}",
                f"{{ int {step} = 0; while ({step}++ < {bound}) {{ {body} }} }}",
                f"{{ int {step} = 0; do {{ {body} }} while (++{step} < 2); }}"][choice - 2]

    def statement(self, depth):
        choice, (kind, width) = self.rng.randrange(10), self.any_type()
        place = self.place(kind, width)
        if choice < 2 and depth:
            return self.control(depth - 1)
        if choice == 2 and self.functions:
            return self.call()
        if choice == 3 and self.counter:
            operation = self.pick("Add", "And", "Or", "Xor", "Min", "Max", "Exchange")
            return f"note({self.passed}ivec4(atomic{operation}({self.counter}, {self.value('uint', 1)}) >> 1));"
        if choice < 6 or not place:
            return self.declaration()
        operator = self.pick("=", "+=", "^=", "*=") if kind == "uint" else "="
        return f"{place} {operator} {self.value(kind, width)};"

    def block(self, depth, count=2):
        outer = len(self.places)
        lines = [self.statement(depth) for _ in range(count)]
        lines += [self.noted(text.replace("[]", f"[s.key % {length}u]" if length else ""), kind, width)
                  for text, kind, width, length in self.places[outer:]]
        del self.places[outer:]
        return "{\n" + "\n".join(lines) + "\n}"

    def function(self):
        name, parameters = self.name(), [self.any_type() for _ in range(2)]
        outer = len(self.places)
        self.places += [(f"p{number}", *one, 0) for number, one in enumerate(parameters)]
        listed = ", ".join(f"{self.pick('', 'inout ')}{type_name(*one)} p{number}" for number, one in enumerate(parameters))
        early = f"if ({self.value('bool', 1)}) return pair;"
        text = f"Pair {name}({self.taken}Pair pair, {listed}) {{\n{self.block(1)}\n{early}\n{self.block(0)}\nreturn pair;\n}}\n"
        del self.places[outer:]
        self.functions.append((name, parameters))
        return text

    def program(self):
        """Declarations that end in `vec3 probe(vec2 uv)`, a hash of all that was worked out for the pixel."""
        self.places = [("pair.weights", "float", 3, 0), ("pair.steps[]", "int", 2, 2), ("pair.flags", "bool", 2, 0),
                       ("s.bits", "uint", 4, 0), ("s.turn[]", "float", 3, 3), ("s.level", "float", 4, 0), ("s.count", "int", 4, 0)]
        functions = self.function() + self.function()
        start = f"atomicExchange({self.counter}, s.key);" if self.counter else ""
        results = ["pair.weights * 4.0, pair.flags.x", "pair.steps[0], pair.steps[1]", "s.bits >> 1", "s.count", "s.level * 4.0",
                   "(s.turn[0] + s.turn[1] * 2.0 - s.turn[2]) * 4.0, pair.flags.y"]
        return f"""struct Pair {{ vec3 weights; ivec2 steps[2]; bvec2 flags; }};
struct State {{ uint key, pixel, digest; uvec4 bits; mat3 turn; vec4 level; ivec4 count; }};
{"" if self.passed else "State s;"}
void note({self.taken}ivec4 v) {{
uvec4 u = uvec4(v); s.digest = (s.digest ^ s.digest >> 15) * 31u + u.x + u.y * 7u + u.z * 53u + u.w * 401u;
}}
{functions}vec3 probe(vec2 uv) {{
{"State s;" if self.passed else ""}
s.pixel = uint(uv.x * 64.0) + 64u * uint(uv.y * 64.0); s.digest = 0u; s.key = s.pixel * 2654435761u >> 7;
s.bits = s.key * uvec4(3, 40503, 2246822519u, 97); s.count = ivec4(s.bits >> 9 & 15u) - 8;
s.level = vec4(s.bits >> 14 & 63u) * 0.25 - 8.0; s.turn = mat3(s.level.xyz, s.count.xyz, s.level.wzx);
Pair pair = Pair(s.level.zwx, ivec2[2](s.count.zw, s.count.yx), bvec2(s.bits.xy & 32u)); {start}
{self.block(2, 8)}
{" ".join(f"note({self.passed}ivec4({result}));" for result in results)}
return vec3(uvec3(s.digest, s.digest >> 11, s.digest >> 22) & 2047u) / 2048.0;
}}
"""
