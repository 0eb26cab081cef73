/* `blendcheck info`: the devices, the driver that a run would get, and what it would skip. */
#include "suite/driver.h"
#include "suite/info/printable.h"
#include "suite/info/skips.h"
#include "suite/subcommands.h"
#include "suite/terminal.h"

#include <stdio.h>
#include <string.h>

/* NULL, with the last API's reason, if the driver makes no context at all. */
static const struct harness_api *first_api(struct harness *harness, struct br_message *problem)
{
    const struct harness_api *offer = NULL;
    for (enum br_api api = 0; harness && !offer && api < BR_API_COUNT; api++)
        offer = harness_api(harness, api, problem);
    return offer;
}

static void print_device(const struct harness_options *chosen, int index,
                         const struct harness_device *device)
{
    struct br_message problem;
    printf("%8d  %s%s%s: ", index, device->is_software ? "software" : "hardware",
           device->file ? ", " : "", printable(device->file ? device->file : "").text);
    struct harness *harness = harness_open(
        &(struct harness_options){HARNESS_PLATFORM_DEVICE, index, chosen->egl_library}, &problem);
    const struct harness_api *offer = first_api(harness, &problem);
    puts(offer ? printable(offer->renderer).text : "does not initialise");
    harness_close(harness);
}

static void print_devices(const struct harness_options *options)
{
    struct harness_device devices[HARNESS_MOST_DEVICES];
    int count = harness_list_devices(options, devices);
    puts(count ? "Devices, for --device:" : "Devices:  EGL lists none");
    for (int i = 0; i < count; i++)
        print_device(options, i, &devices[i]);
}

static void print_api(struct harness *harness, enum br_api api, const char *renderer)
{
    struct br_message problem;
    const struct harness_api *offer = harness_api(harness, api, &problem);
    printf("%8s  ", br_api_name(api));
    if (!offer) {
        printf("none: %s\n", printable(problem.text).text);
        return;
    }
    fputs(printable(offer->version).text, stdout);
    if (*offer->glsl_version)
        printf("; shaders: %s", printable(offer->glsl_version).text);
    if (strcmp(offer->renderer, renderer) != 0)
        printf("; renderer: %s", printable(offer->renderer).text);
    putchar('\n');
}

static void print_driver(struct harness *harness, const struct harness_api *offer)
{
    const struct harness_display *display = harness_display(harness);
    printf("\nRenderer: %s\n", printable(offer->renderer).text);
    printf("Vendor:   %s\n", printable(offer->vendor).text);
    printf("Platform: %s (%s %s, %s)\n", display->platform,
           strcmp(display->platform, "glx") == 0 ? "GLX" : "EGL", printable(display->version).text,
           printable(display->vendor).text);
    puts("\nAPIs, for --api:");
    for (enum br_api api = 0; api < BR_API_COUNT; api++)
        print_api(harness, api, offer->renderer);
    putchar('\n');
}

int info_main(const struct info_request *request)
{
    puts("blendcheck " BLENDCHECK_VERSION "\n");
    print_devices(&request->driver);

    struct br_message problem;
    struct harness *harness = harness_open(&request->driver, &problem);
    const struct harness_api *offer = first_api(harness, &problem);
    int code = EXIT_NO_DRIVER;
    if (offer)
        print_driver(harness, offer);

    if (!offer) {
        complain(code, "no usable driver: %s%s", printable(problem.text).text,
                 harness ? ". On Debian and Ubuntu, install libgl1-mesa-dri." : "");
    } else if (request->expect_renderer &&
               !renderer_is_expected(request->expect_renderer, offer->renderer)) {
        complain(code, "the renderer is %s, which --expect-renderer %s rules out",
                 printable(offer->renderer).text, printable(request->expect_renderer).text);
    } else {
        skips_print(harness);
        code = EXIT_AS_EXPECTED;
    }
    harness_close(harness);
    return code;
}
