"""FXC must agree with what tests/cli/test_shaderlab.py takes for a mistake and for valid code."""
import microsoft
from unity_mistakes import HEADERS, MISTAKES, SHADER, VALID_CODE, with_code


def compiles(text):
    code = text.split("CGPROGRAM")[1].split("ENDCG")[0]
    return all(one.code for one in microsoft.fxc([("vs_4_0", "vert", code), ("ps_4_0", "frag", code)], HEADERS))


def test_fxc_refuses_each_mistake():
    assert compiles(SHADER) and not [new for old, new in MISTAKES if compiles(SHADER.replace(old, new))]


def test_fxc_takes_the_valid_code():
    assert not [code for code in VALID_CODE if not compiles(with_code(code))]
