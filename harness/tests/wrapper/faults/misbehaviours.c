/* Drivers that crash, hang or lie, for tests of the runner. */
#include "harness/tests/wrapper/fault.h"
#include "harness/tests/wrapper/wrapper.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define DOES(description) "misbehaviour", "", description, .verdict = MISBEHAVIOUR

/* One state only, so that the cases around it show whether the run goes on. */
static bool strikes(const struct pass *pass)
{
    const struct blend *blend = pass->asked->blend;
    return blend->on && blend->src[0] == GL_DST_COLOR && blend->dst[0] == GL_ZERO &&
           blend->equation[0] == GL_FUNC_ADD;
}

FAULT(crash, DOES("A draw with (DST_COLOR, ZERO) writes a line to stderr and raises SIGSEGV"))
{
    if (strikes(pass))
        fault_crash();
}

FAULT(abort, DOES("Such a draw writes a line to stderr and aborts"))
{
    if (strikes(pass)) {
        fputs("wrapper: aborting on purpose\n", stderr);
        abort();
    }
}

FAULT(crash_loudly, DOES("Such a draw writes a megabyte to stderr, then markup, and aborts"))
{
    if (strikes(pass)) {
        for (int i = 0; i < 1 << 10; i++)
            fprintf(stderr, "%01023d\n", i);
        fputs("=1+1 <b>]]> &amp; \x01\x1b[31m\xff\xef\xbf\xbf\n  Pass (forged)\n#endSession\n",
              stderr);
        abort();
    }
}

FAULT(hang, DOES("Such a draw writes a line to stderr and never returns"))
{
    while (strikes(pass)) {
        fputs("wrapper: hanging on purpose\n", stderr);
        pause();
    }
}

FAULT(exit, DOES("Such a draw calls exit(0)"))
{
    if (strikes(pass))
        exit(0);
}

FAULT(slow, DOES("Such a draw takes 0.3 seconds"))
{
    if (strikes(pass))
        usleep(300000);
}

FAULT(lose_context, DOES("From such a draw on, glGetError gives GL_CONTEXT_LOST"))
{
    context_is_lost |= strikes(pass);
}

FAULT(gl_error, DOES("Such a draw raises GL_INVALID_OPERATION"))
{
    if (strikes(pass))
        current->held_error = GL_INVALID_OPERATION;
}

FAULT(crash_once, DOES("Such a draw crashes if it can create BLENDCHECK_FAULT_FILE"))
{
    if (strikes(pass) && fault_file_claim())
        fault_crash();
}

FAULT(wrong, DOES("Such a draw does not blend"))
{
    if (strikes(pass))
        pass->state.blend[0].on = false;
}

FAULT(wrong_once, DOES("Such a draw does not blend if it can create BLENDCHECK_FAULT_FILE"))
{
    if (strikes(pass) && fault_file_claim())
        pass->state.blend[0].on = false;
}

FAULT(crash_for_good,
      DOES("Such a draw creates BLENDCHECK_FAULT_FILE and crashes; then no context can be made"))
{
    if (strikes(pass)) {
        fault_file_claim();
        fault_crash();
    }
}

QUIRK(crash_at_start, DOES("eglInitialize crashes"))
QUIRK(crash_at_exit, DOES("eglTerminate crashes"))
QUIRK(bad_shader, DOES("No fragment shader compiles"),
      .shader_text = {"void main", "#error the wrapper refuses this shader\nvoid main"})
QUIRK(incomplete_framebuffer, DOES("No framebuffer object is complete"))
QUIRK(invalid_enum_unreported, DOES("glGetError never gives GL_INVALID_ENUM"))
QUIRK(odd_strings, DOES("The renderer and vendor hold markup, a formula, controls and bad UTF-8"))
QUIRK(broken_device, DOES("Device 0 is software, and 1 is hardware that does not initialise"))
QUIRK(hardware_device, DOES("As broken_device, and device 2 works, as the renderer Wrapper GPU"))
