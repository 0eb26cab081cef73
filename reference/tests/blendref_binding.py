"""libblendref's public interface, through ctypes."""

import ctypes
from ctypes import c_double, c_uint32

Color = c_double * 4

EQUATIONS = {
    "FUNC_ADD": 0x8006,
    "MIN": 0x8007,
    "MAX": 0x8008,
    "FUNC_SUBTRACT": 0x800A,
    "FUNC_REVERSE_SUBTRACT": 0x800B,
}
FACTORS = {
    "ZERO": 0,
    "ONE": 1,
    "SRC_COLOR": 0x0300,
    "ONE_MINUS_SRC_COLOR": 0x0301,
    "SRC_ALPHA": 0x0302,
    "ONE_MINUS_SRC_ALPHA": 0x0303,
    "DST_ALPHA": 0x0304,
    "ONE_MINUS_DST_ALPHA": 0x0305,
    "DST_COLOR": 0x0306,
    "ONE_MINUS_DST_COLOR": 0x0307,
    "SRC_ALPHA_SATURATE": 0x0308,
    "CONSTANT_COLOR": 0x8001,
    "ONE_MINUS_CONSTANT_COLOR": 0x8002,
    "CONSTANT_ALPHA": 0x8003,
    "ONE_MINUS_CONSTANT_ALPHA": 0x8004,
    "SRC1_ALPHA": 0x8589,
    "SRC1_COLOR": 0x88F9,
    "ONE_MINUS_SRC1_COLOR": 0x88FA,
    "ONE_MINUS_SRC1_ALPHA": 0x88FB,
}


class State(ctypes.Structure):
    _fields_ = [
        ("format", c_uint32),
        ("equations", c_uint32 * 2),
        ("factors", c_uint32 * 4),
        ("constant", Color),
    ]


class Result(ctypes.Structure):
    _fields_ = [(n, Color) for n in ("unclamped", "ideal", "nearest", "low", "high")]


class Blendref:
    def __init__(self, build_dir):
        self.library = ctypes.CDLL(str(build_dir / "packaging" / "libblendref.so"))
        self.library.blendref_error_text.restype = ctypes.c_char_p

    def check(self, error):
        if error:
            raise ValueError(self.library.blendref_error_text(error).decode())

    def blend(self, state, source, second, destination):
        result = Result()
        colors = [c and Color(*c) for c in (source, second, destination)]
        self.check(
            self.library.blendref_blend(
                ctypes.byref(state), *colors, ctypes.byref(result)
            )
        )
        return result

    def fog_factor(self, mode, *reals):
        factor = c_double()
        self.check(
            self.library.blendref_fog_factor(
                mode, *map(c_double, reals), ctypes.byref(factor)
            )
        )
        return factor.value
