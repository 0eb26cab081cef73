<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="blendcheck" tests="6" failures="1" errors="0" skipped="1" time="1.369">
    <properties>
      <property name="renderer" value="llvmpipe (LLVM 15.0.6, 256 bits)"/>
      <property name="vendor" value="Mesa/X.org"/>
      <property name="version" value="4.5 (Compatibility Profile) Mesa 22.3.6"/>
    </properties>
    <testcase classname="gl.accum" name="gl.accum.operation.load" time="0.000"><skipped message="Skip: only GLX has an accumulation buffer, and GLX needs a display; run under xvfb-run"/></testcase>
    <testcase classname="gl.accuracy" name="gl.accuracy.rgba8.fade.10" time="0.068"></testcase>
    <testcase classname="gl.blend" name="gl.blend.rgba8.add.src_alpha.one_minus_src_alpha" time="0.243"></testcase>
    <testcase classname="gl.format" name="gl.format.multisampled.with_scissor" time="0.376"><failure type="Fail" message="red of pixel 5,2 is 128, outside 51 to 51 (42 of 1024 pixels)">OpenGL 4.6 (compatibility) 14.9.2 / OpenGL ES 3.2 13.8.2: Nothing outside the scissor box changes.</failure></testcase>
    <testcase classname="gl.sequence" name="gl.sequence.change.blend" time="0.214"></testcase>
    <testcase classname="gl.smooth" name="gl.smooth.polygon.size_50" time="0.009"><system-out>Warn: alpha of pixel 4,6 is 255, outside 10 to 135 (72 of 4096 pixels)</system-out></testcase>
  </testsuite>
</testsuites>
