<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="blendcheck" tests="5" failures="1" errors="0" skipped="1" time="0.680">
    <properties>
      <property name="renderer" value="llvmpipe (LLVM 15.0.6, 256 bits)"/>
      <property name="vendor" value="Mesa/X.org"/>
      <property name="version" value="4.5 (Compatibility Profile) Mesa 22.3.6"/>
    </properties>
    <testcase classname="gl.accum" name="gl.accum.operation.load" time="0.000"><skipped message="Skip: only GLX has an accumulation buffer, and GLX needs a display; run under xvfb-run"/></testcase>
    <testcase classname="gl.accuracy" name="gl.accuracy.rgba8.fade.10" time="0.036"></testcase>
    <testcase classname="gl.blend" name="gl.blend.rgba8.add.src_alpha.one_minus_src_alpha" time="0.074"></testcase>
    <testcase classname="gl.format" name="gl.format.multisampled.with_scissor" time="0.093"><failure type="Fail" message="red of pixel 5,2 is 128, outside 51 to 51 (42 of 1024 pixels)">OpenGL 4.6 (compatibility) 14.9.3, 17.3.1, 17.3.10, 18.3.2 / OpenGL ES 3.2 13.8.3, 15.1.1, 15.1.8, 16.2.1: Tests and blending run on each covered sample, and the pixel combines its samples.</failure></testcase>
    <testcase classname="gl.smooth" name="gl.smooth.polygon.size_50" time="0.007"><system-out>Warn: alpha of pixel 4,6 is 255, outside 10 to 135 (72 of 4096 pixels)</system-out></testcase>
  </testsuite>
</testsuites>
